package dev.pinion.broker.calls;

import dev.pinion.broker.delivery.AddressGuard;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.calls.CallbackUrl;
import dev.pinion.crds.calls.Calls;

/** Which callbacks a caller may ask for. */
final class Callbacks {
    private Callbacks() {}

    /** Throws {@link Refusal} unless the function's owner allows it. */
    static CallbackUrl allowed(String text, CallsConfig config) {
        CallbackUrl url;
        try {
            url = CallbackUrl.parse(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed(Calls.CALLBACK_HEADER + " cannot be used: " + e.getMessage() + ".");
        }
        if (config.allowedCallbacks().stream().map(CallbackUrl::parse).noneMatch(entry -> entry.allows(url))) {
            throw new Refusal(
                    403,
                    Calls.CALLBACK_HEADER + " is not allowed. The owner of Function " + config.function()
                            + " may list it in spec.serving.triggers.http.async.allowedCallbacks.");
        }
        AddressGuard.Rule.CALLBACK.checkLiteral(url.host());
        return url;
    }
}
