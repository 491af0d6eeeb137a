FROM ubuntu:24.04
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ca-certificates dotnet-sdk-10.0 git \
 && rm -rf /var/lib/apt/lists/*

# What 'csp install vscode' writes: without it, Polyglot Notebooks fails at its second start.
ARG POLYGLOT=/root/.vscode-server/data/User/globalStorage/ms-dotnettools.dotnet-interactive-vscode/.config
RUN mkdir -p $POLYGLOT && echo '{"version": 1, "isRoot": true, "tools": {}}' > $POLYGLOT/dotnet-tools.json
