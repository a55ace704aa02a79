package dev.pinion.operator.source;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The hosts that the operator may contact for a tenant.
 *
 * @param patterns names, or {@code *.} and a domain; with none, every host. One that is listed by name may have any address
 */
public record AllowedHosts(List<String> patterns, boolean guardsAddresses) {
    public static final AllowedHosts DEFAULT = new AllowedHosts(List.of(), true);

    /** For a build's own pod, which is the tenant's. */
    public static final AllowedHosts ALL = new AllowedHosts(List.of(), false);

    /** Throws {@link Unavailable} unless it may be contacted. Returns the address if that was checked, as DNS may answer otherwise next time. */
    Optional<InetAddress> check(String host) throws UnknownHostException {
        var name = host.toLowerCase(Locale.ROOT);
        if (patterns.contains(name)) {
            return Optional.empty();
        }
        if (!patterns.isEmpty()
                && patterns.stream()
                        .noneMatch(pattern -> pattern.startsWith("*.") && name.endsWith(pattern.substring(1)))) {
            throw new Unavailable(host + " is not among the operator's --follow-hosts");
        }
        var addresses = guardsAddresses ? List.of(InetAddress.getAllByName(host)) : List.<InetAddress>of();
        if (addresses.stream().anyMatch(AllowedHosts::isOfTheMachine)) {
            throw new Unavailable(
                    host
                            + " has a link-local or loopback address, which the operator contacts only if --follow-hosts names it");
        }
        // Without its name, which would be looked up again.
        return addresses.isEmpty()
                ? Optional.empty()
                : Optional.of(InetAddress.getByAddress(addresses.get(0).getAddress()));
    }

    /** With the IPv6 address of AWS's metadata service, fd00:ec2::/32, which is not link-local. */
    static boolean isOfTheMachine(InetAddress address) {
        return address.isLinkLocalAddress()
                || address.isLoopbackAddress()
                || address.isAnyLocalAddress()
                || (address instanceof Inet6Address
                        && ByteBuffer.wrap(address.getAddress()).getInt() == 0xfd000ec2);
    }
}
