package org.antochi.model.file;

import java.util.List;
import java.util.Optional;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.impl.AnalysisImpl;
import org.antochi.model.assessment.impl.VerificationImpl;
import org.antochi.model.structure.impl.NamedImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The settings of a plug-in that brings an .ecore file alone, and no generated classes. */
public final class Settings {
  private Settings() {}

  /**
   * The value of a feature that is required or has a default: a Quantity, a String, an Integer, a
   * List, or an object of the model.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static <T> T get(EObject settings, String feature, Class<T> type) {
    return find(settings, feature, type)
        .orElseThrow(() -> new IllegalArgumentException(feature + " has no value"));
  }

  /** The value of one that may be left out. */
  public static <T> Optional<T> find(EObject settings, String feature, Class<T> type) {
    EStructuralFeature found = settings.eClass().getEStructuralFeature(feature);
    if (found == null) {
      throw new IllegalArgumentException(
          settings.eClass().getName() + " has no feature " + feature);
    }
    return Optional.ofNullable(settings.eGet(found)).map(type::cast);
  }

  /**
   * The package of a namespace, ready to make objects. Empty if no plug-in has it, or if it cannot
   * be loaded.
   */
  public static synchronized Optional<EPackage> packageOf(String namespace) {
    try {
      Optional<EPackage> found =
          Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(namespace));
      found
          .filter(own -> own.getEFactoryInstance().getClass() == EFactoryImpl.class)
          .ifPresent(
              own -> {
                EcoreUtil.resolveAll(own);
                own.setEFactoryInstance(new Factory());
              });
      return found;
    } catch (RuntimeException | LinkageError broken) {
      return Optional.empty();
    }
  }

  /** EMF's own factory cannot extend a generated class that is abstract. */
  private static final class Factory extends EFactoryImpl {
    @Override
    public EObject create(EClass type) {
      List<EClass> generated =
          type.getEAllSuperTypes().stream()
              .filter(each -> each.getInstanceClass() != null)
              .toList();
      if (generated.isEmpty() || !generated.stream().allMatch(EClass::isAbstract)) {
        return super.create(type);
      }
      InternalEObject made =
          AssessmentPackage.Literals.ANALYSIS.isSuperTypeOf(type)
              ? new AnalysisImpl() {}
              : AssessmentPackage.Literals.VERIFICATION.isSuperTypeOf(type)
                  ? new VerificationImpl() {}
                  : new NamedImpl() {};
      made.eSetClass(type);
      return made;
    }
  }
}
