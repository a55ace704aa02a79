apiVersion: core.openfunction.io/v1beta2
kind: Function
metadata:
  name: shout
spec:
  source:
    runtime: java
    handler: Main.shout
    files:
      Main.java: |
        import io.kubeless.Context;
        import io.kubeless.Event;

        public class Main {
            public String shout(Event event, Context context) {
                event.response.status = 201;
                return event.Data.toUpperCase();
            }
        }
