/**
 * The Linux system calls that Java lacks: namespaces, TUN devices, netlink and epoll. They go
 * through JNA's direct mapping of the C library, on x86-64 and AArch64.
 */
@NullMarked
package io.edgebed.linux;

import org.jspecify.annotations.NullMarked;
