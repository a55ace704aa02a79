<?xml version="1.0" encoding="UTF-8"?>
<!-- Not an annotation: older Mavens cannot scan the class files of Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>pinion</role-hint>
      <implementation>dev.pinion.runtime.CopyDependencies</implementation>
      <requirements>
        <requirement>
          <role>org.apache.maven.project.ProjectDependenciesResolver</role>
          <field-name>resolver</field-name>
        </requirement>
      </requirements>
    </component>
  </components>
</component-set>
