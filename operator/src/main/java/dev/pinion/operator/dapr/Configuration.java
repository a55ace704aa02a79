package dev.pinion.operator.dapr;

import dev.pinion.operator.plan.AddOnResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;

@Group("dapr.io")
@Version("v1alpha1")
public final class Configuration extends AddOnResource {}
