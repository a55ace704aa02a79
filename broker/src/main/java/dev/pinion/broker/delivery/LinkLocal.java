package dev.pinion.broker.delivery;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.Arrays;

/** The addresses at which clouds serve credentials to whoever asks. */
final class LinkLocal {
    /** The one metadata service that is not link-local: Amazon's, over IPv6. */
    private static final byte[] METADATA = NetUtil.createByteArrayFromIpAddressString("fd00:ec2::254");

    /** A gateway passes these on to the IPv4 address in their last four bytes. */
    private static final byte[] NAT64 = NetUtil.createByteArrayFromIpAddressString("64:ff9b::");

    private LinkLocal() {}

    static boolean includes(InetAddress address) {
        var bytes = address.getAddress();
        boolean wrapsIpv4 = bytes.length == 16
                && (Arrays.equals(bytes, 0, 12, NAT64, 0, 12) || Arrays.equals(bytes, 0, 10, new byte[10], 0, 10));
        return address.isLinkLocalAddress()
                || Arrays.equals(bytes, METADATA)
                || (wrapsIpv4 && bytes[12] == (byte) 169 && bytes[13] == (byte) 254);
    }
}
