package dev.pinion.operator.keda;

import dev.pinion.operator.plan.AddOnResource;
import io.fabric8.kubernetes.model.annotation.Group;
import io.fabric8.kubernetes.model.annotation.Version;

@Group("keda.sh")
@Version("v1alpha1")
public final class ScaledObject extends AddOnResource {}
