# Edgebed itself, for running experiments where the system is not Linux. See docs/hosts.md.
# The context may be a checkout or an unpacked archive.
ARG MAVEN=maven:3.9-eclipse-temurin-21
ARG JAVA=eclipse-temurin:21-jre

FROM ${MAVEN} AS build
COPY . /source
WORKDIR /source
# Git on Windows may have changed the line ends. In a checkout, the launcher builds the jars.
RUN sed -i 's/\r$//' edgebed && chmod 755 edgebed && ./edgebed --version \
 && mkdir -p /opt/edgebed \
 && cp -r edgebed scenarios topologies /opt/edgebed \
 && if [ -f pom.xml ]; then cp -r emulator/target/lib /opt/edgebed; else cp -r lib /opt/edgebed; fi

FROM ${JAVA}
# Programs to run on the hosts of "edgebed net". Experiments need none of them.
ARG TOOLS="curl dnsutils iperf3 iproute2 iputils-ping traceroute"
RUN if [ -n "$TOOLS" ]; then \
      apt-get update \
      && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $TOOLS \
      && rm -rf /var/lib/apt/lists/*; \
    fi
COPY --from=build /opt/edgebed /opt/edgebed
ENV PATH=/opt/edgebed:$PATH LC_ALL=C.UTF-8
WORKDIR /work
ENTRYPOINT ["edgebed"]
CMD ["--help"]
