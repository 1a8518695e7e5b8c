# A node image on a whole Java runtime, for plugins that need more than the small image which
# Edgebed builds by itself. The context is the folder of Edgebed's jars:
#
#   docker build -f node-image/Dockerfile -t my-node emulator/target/lib
#   ./edgebed run first-run --hosts docker --set hosts.node_image=my-node
ARG JAVA=eclipse-temurin:21-jre
FROM ${JAVA}

COPY *.jar /opt/edgebed/lib/

# Edgebed mounts plugins in the second folder, and gives the JVM's options as the command.
ENTRYPOINT ["java", "-cp", "/opt/edgebed/lib/*:/run/edgebed/jars/*"]
CMD ["io.edgebed.node.container.ContainerMain"]
