// ns3-link DELAY TAP TAP: one link of ns-3's real-time mode, with its lightest device and no rate.
#include <unistd.h>

#include <cstdarg>
#include <filesystem>
#include <vector>

#include "ns3/core-module.h"
#include "ns3/network-module.h"
#include "ns3/tap-bridge-module.h"

// Debian's TapBridge starts its helper from the folder that the package was built in. This
// replaces the C library's function, and looks where the helper is installed as well.
extern "C" int execlp(const char* file, const char* first, ...) noexcept {
  std::vector<char*> words{const_cast<char*>(first)};
  va_list rest;
  va_start(rest, first);
  while (words.back() != nullptr) {
    words.push_back(va_arg(rest, char*));
  }
  va_end(rest);
  execvp(file, words.data());
  auto installed = "/usr/libexec/ns3" / std::filesystem::path(file).filename();
  return execv(installed.c_str(), words.data());
}

int main(int, char** arguments) {
  ns3::GlobalValue::Bind("SimulatorImplementationType",
                         ns3::StringValue("ns3::RealtimeSimulatorImpl"));
  auto channel = ns3::CreateObject<ns3::SimpleChannel>();
  channel->SetAttribute("Delay", ns3::StringValue(arguments[1]));
  for (const char* tap : {arguments[2], arguments[3]}) {
    auto node = ns3::CreateObject<ns3::Node>();
    auto device = ns3::SimpleNetDeviceHelper().Install(node, channel).Get(0);
    ns3::TapBridgeHelper helper;
    helper.SetAttribute("DeviceName", ns3::StringValue(tap));
    helper.SetAttribute("Mode", ns3::StringValue("UseBridge"));
    helper.Install(node, device);
  }
  ns3::Simulator::Stop(ns3::Minutes(2));
  ns3::Simulator::Run();
}
