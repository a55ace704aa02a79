package dev.pinion.operator.gateway;

import static dev.pinion.operator.Fixtures.gateway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pinion.crds.gateway.GatewayStatus;
import dev.pinion.crds.gateway.Listener;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.operator.Fixtures;
import dev.pinion.operator.plan.Aliases;
import dev.pinion.operator.status.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayPlanTest {
    private static final GatewayRef TARGET = new GatewayRef("edge", "infra");
    private static final String DEFINED =
            "domain: a.test, gatewayDef: {name: edge, namespace: infra, gatewayClassName: contour}";

    private static KubernetesGateway live(String rest) {
        return new KubernetesGateway(Fixtures.read(
                "metadata: {name: edge, namespace: infra, generation: 2}, " + rest,
                io.fabric8.kubernetes.api.model.gatewayapi.v1.Gateway.class));
    }

    @Test
    void listenersFollowTheDomainAndTheInternalOneIsNeverPublic() {
        var gateway = gateway("""
                domain: new.test, gatewaySpec: {listeners: [
                  {name: ofn-http-internal, hostname: '*.cluster.local', protocol: HTTP, port: 80}, {name: out, hostname: '*.old.test', protocol: HTTP, port: 80}]}""");

        assertThat(GatewayPlan.listeners(gateway))
                .map(Listener::name, Listener::hostname)
                .containsExactly(tuple("out", "*.new.test"));
    }

    @Test
    void aDefinitionTakesOverNoGatewayThatWasThere() {
        var created =
                GatewayPlan.delegate(gateway(DEFINED), TARGET, Optional.empty()).resource();
        var joined = GatewayPlan.delegate(
                        gateway(DEFINED), TARGET, Optional.of(live("spec: {gatewayClassName: istio}")))
                .resource();

        assertThat(created.getSpec().getGatewayClassName()).isEqualTo("contour");
        assertThat(joined.getSpec().getGatewayClassName()).isNull();
        assertThat(joined.getMetadata().getLabels()).isEmpty();
        assertThat(joined.getSpec().getListeners())
                .hasSize(1)
                .isEqualTo(created.getSpec().getListeners());
    }

    @Test
    void theEntryServiceLeadsToAHostNameElseToTheServiceBesideTheGateway() {
        var services = Stream.of("envoy", "envoy-edge")
                .map(name -> Aliases.of("infra", name, "x", List.of()))
                .toList();
        var byAddress = live("status: {addresses: [{type: IPAddress, value: 192.0.2.1}]}");

        assertThat(GatewayPlan.delegateHost(
                        gateway(DEFINED),
                        live("status: {addresses: [{type: Hostname, value: 'lb.test:80'}]}"),
                        services))
                .contains("lb.test");
        assertThat(GatewayPlan.delegateHost(gateway(DEFINED), byAddress, services))
                .contains("envoy-edge.infra.svc.cluster.local");
        assertThat(GatewayPlan.delegateHost(gateway(DEFINED), byAddress, List.of()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            protocol: HTTPS, port: 443, tls: {certificateRefs: [{name: cert}]}                   | Listening
            protocol: HTTPS, port: 443, tls: {certificateRefs: [{name: absent}]}                 | InvalidCertificateRef
            protocol: HTTPS, port: 443, tls: {certificateRefs: [{name: cert, namespace: other}]} | InvalidCertificateRef
            protocol: HTTPS, port: 443                                                           | InvalidCertificateRef
            protocol: HTTP, port: 8000                                                           | PortUnavailable
            protocol: TCP, port: 80                                                              | UnsupportedProtocol
            """)
    void theRouterServesOnlyTheListenersThatItCan(String listener, String reason) {
        var gateway = gateway("domain: a.test, gatewaySpec: {listeners: [{name: l, " + listener + "}]}");

        var report = RouterReport.of(gateway, Set.of("cert"), Optional.empty(), List.of(), Optional.empty());

        int working = report.outcome().isReady() ? 1 : 0;
        assertThat(report.outcome().reason()).isEqualTo(reason);
        assertThat(report.details().orElseThrow().certificates()).hasSize(working);
        assertThat(Frontage.ofRouter(Fixtures.publish(gateway, report, GatewayStatus.class))
                        .listeners())
                .hasSize(working);
    }

    @ParameterizedTest
    @CsvSource({"True,2,True,READY", "True,1,True,PROGRESSING", "False,2,True,PROGRESSING", "True,2,False,STALLED"})
    void aKubernetesGatewaysVerdictIsPassedOn(
            String programmed, int judged, String listenerWorks, Outcome.State state) {
        var delegate = live("""
                spec: {listeners: [{name: ofn-http-external, hostname: '*.a.test', port: 80, protocol: HTTP}]},
                status: {conditions: [{type: Programmed, status: '%s', reason: R, message: m, observedGeneration: %d}], listeners: [
                  {name: theirs, conditions: [{type: Programmed, status: 'False', reason: Invalid, message: m}]},
                  {name: ofn-http-external, conditions: [{type: Programmed, status: '%s', reason: R, message: m}]}]}""".formatted(programmed, judged, listenerWorks));

        var report = DelegateReport.of(gateway(DEFINED), delegate, Optional.empty(), true);

        assertThat(report.outcome().state()).isEqualTo(state);
        assertThat(report.details().orElseThrow().listeners())
                .map(GatewayStatus.ListenerStatus::name)
                .containsExactly("ofn-http-external");
    }
}
