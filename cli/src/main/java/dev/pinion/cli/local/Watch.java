package dev.pinion.cli.local;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.code.Listing;
import java.util.Map;
import java.util.function.Supplier;

/** Notices changes by listing the files again, which works on every file system and with every way of saving. */
final class Watch {
    private static final long INTERVAL_MILLIS = 150;

    private final Supplier<Listing> listings;
    private Map<String, Listing.Entry> taken;

    Watch(Supplier<Listing> listings, Listing first) {
        this.listings = listings;
        taken = first.files();
    }

    /** Takes a moment. */
    boolean hasChanged() throws InterruptedException {
        Thread.sleep(INTERVAL_MILLIS);
        return !look().equals(taken);
    }

    /** Returns once the files hold still, since an editor or git writes in several steps. */
    void settle() throws InterruptedException {
        do {
            taken = look();
        } while (hasChanged());
    }

    private Map<String, Listing.Entry> look() {
        try {
            return listings.get().files();
        } catch (Failure e) {
            return Map.of(); // The load that follows says why.
        }
    }
}
