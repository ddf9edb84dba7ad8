package org.antochi.model.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.problem.Labels;
import org.antochi.model.structure.StructurePackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The elements of the file format: one for each class, in the namespace of its package. */
public final class Vocabulary {
  /** The namespace of both built-in packages. Its number is the version of the format. */
  public static final String NAMESPACE = "urn:antochi:1";

  private Vocabulary() {}

  /**
   * The classes that can be written in a namespace, by element name; empty if no plug-in has it.
   */
  public static Map<String, EClass> classesOf(String namespace) {
    Stream<EPackage> packages =
        namespace.equals(NAMESPACE)
            ? Stream.of(StructurePackage.eINSTANCE, AssessmentPackage.eINSTANCE)
            : Settings.packageOf(namespace).stream();
    Map<String, EClass> classes = new LinkedHashMap<>();
    packages
        .flatMap(each -> each.getEClassifiers().stream())
        .forEach(
            classifier -> {
              if (classifier instanceof EClass type && !type.isAbstract()) {
                classes.put(Labels.tag(type), type);
              }
            });
    return classes;
  }

  static boolean isBuiltIn(EPackage candidate) {
    return StructurePackage.eINSTANCE.equals(candidate)
        || AssessmentPackage.eINSTANCE.equals(candidate);
  }

  /** The feature of the parent that holds objects of a class. */
  public static Optional<EReference> holder(EClass parent, EClass child) {
    return parent.getEAllContainments().stream()
        .filter(feature -> feature.getEReferenceType().isSuperTypeOf(child))
        .findFirst();
  }

  /** The features that are written as attributes, by name. */
  public static Map<String, EStructuralFeature> attributesOf(EClass type) {
    Map<String, EStructuralFeature> features = new LinkedHashMap<>();
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      boolean nested =
          feature instanceof EReference reference
              && (reference.isContainment() || reference.isContainer());
      if (!nested && !feature.isTransient()) {
        features.put(feature.getName(), feature);
      }
    }
    return features;
  }
}
