// Dapr's runtime, with only the components that the tests need. ../prepare supplies Run.
package main

import (
	"github.com/dapr/components-contrib/bindings"
	"github.com/dapr/components-contrib/bindings/cron"
	"github.com/dapr/components-contrib/bindings/http"
	kafkabinding "github.com/dapr/components-contrib/bindings/kafka"
	mqttbinding "github.com/dapr/components-contrib/bindings/mqtt3"
	redisbinding "github.com/dapr/components-contrib/bindings/redis"
	kubernetesnames "github.com/dapr/components-contrib/nameresolution/kubernetes"
	"github.com/dapr/components-contrib/nameresolution/mdns"
	memorypubsub "github.com/dapr/components-contrib/pubsub/in-memory"
	"github.com/dapr/components-contrib/pubsub/jetstream"
	kafkapubsub "github.com/dapr/components-contrib/pubsub/kafka"
	mqttpubsub "github.com/dapr/components-contrib/pubsub/mqtt3"
	redispubsub "github.com/dapr/components-contrib/pubsub/redis"
	kubernetessecrets "github.com/dapr/components-contrib/secretstores/kubernetes"
	"github.com/dapr/components-contrib/secretstores/local/env"
	memorystate "github.com/dapr/components-contrib/state/in-memory"
	redisstate "github.com/dapr/components-contrib/state/redis"
	bindingregistry "github.com/dapr/dapr/pkg/components/bindings"
	"github.com/dapr/dapr/pkg/components/nameresolution"
	"github.com/dapr/dapr/pkg/components/pubsub"
	"github.com/dapr/dapr/pkg/components/secretstores"
	"github.com/dapr/dapr/pkg/components/state"
	"github.com/dapr/kit/logger"

	// What Run imports, so that `go mod tidy` keeps it.
	_ "github.com/dapr/dapr/cmd/daprd/options"
	_ "github.com/dapr/dapr/pkg/runtime"
	_ "go.uber.org/automaxprocs/maxprocs"
)

func main() {
	bindingregistry.DefaultRegistry.RegisterInputBinding(cron.NewCron, "cron")
	bindingregistry.DefaultRegistry.RegisterOutputBinding(http.NewHTTP, "http")
	bindingregistry.DefaultRegistry.RegisterOutputBinding(redisbinding.NewRedis, "redis")
	registerBothWays(kafkabinding.NewKafka, "kafka")
	registerBothWays(mqttbinding.NewMQTT, "mqtt3", "mqtt")

	pubsub.DefaultRegistry.RegisterComponent(jetstream.NewJetStream, "jetstream")
	pubsub.DefaultRegistry.RegisterComponent(kafkapubsub.NewKafka, "kafka")
	pubsub.DefaultRegistry.RegisterComponent(memorypubsub.New, "in-memory")
	pubsub.DefaultRegistry.RegisterComponent(mqttpubsub.NewMQTTPubSub, "mqtt3", "mqtt")
	pubsub.DefaultRegistry.RegisterComponent(redispubsub.NewRedisStreams, "redis")

	state.DefaultRegistry.RegisterComponent(memorystate.NewInMemoryStateStore, "in-memory")
	state.DefaultRegistry.RegisterComponent(redisstate.NewRedisStateStore, "redis")

	secretstores.DefaultRegistry.RegisterComponent(env.NewEnvSecretStore, "local.env")
	secretstores.DefaultRegistry.RegisterComponent(kubernetessecrets.NewKubernetesSecretStore, "kubernetes")

	nameresolution.DefaultRegistry.RegisterComponent(kubernetesnames.NewResolver, "kubernetes")
	nameresolution.DefaultRegistry.RegisterComponent(mdns.NewResolver, "mdns")

	Run()
}

func registerBothWays(create func(logger.Logger) bindings.InputOutputBinding, names ...string) {
	registry := bindingregistry.DefaultRegistry
	registry.RegisterInputBinding(func(log logger.Logger) bindings.InputBinding { return create(log) }, names...)
	registry.RegisterOutputBinding(func(log logger.Logger) bindings.OutputBinding { return create(log) }, names...)
}
