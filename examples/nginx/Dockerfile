FROM nginx:1.27
COPY edge.conf /etc/nginx/nginx.conf
