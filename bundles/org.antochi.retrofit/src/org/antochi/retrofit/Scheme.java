package org.antochi.retrofit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.assessment.AssessmentFactory;
import org.antochi.model.assessment.AssessmentPackage;
import org.antochi.model.assessment.Measure;
import org.antochi.model.assessment.Project;
import org.antochi.model.assessment.Retrofit;
import org.antochi.model.assessment.Treatment;
import org.antochi.model.assessment.Wrapping;
import org.antochi.model.file.NameIndex;
import org.antochi.model.retrofit.Intervention;

/** An intervention for each of some members, by their names. */
record Scheme(Map<String, Intervention> byMember) {
  static final Scheme EMPTY = new Scheme(Map.of());

  Intervention of(FrameMember member) {
    return byMember.getOrDefault(member.name(), Intervention.NONE);
  }

  /**
   * Puts it into a copy of the model, as an applied retrofit with one measure for each treatment.
   */
  void addTo(Project copy, String name) {
    var names = new NameIndex(copy);
    Retrofit retrofit = AssessmentFactory.eINSTANCE.createRetrofit();
    retrofit.setName(name);
    retrofit.setApplied(true);
    Map<List<Integer>, Measure> measures =
        new TreeMap<>(
            Comparator.<List<Integer>, Integer>comparing(key -> key.get(0))
                .thenComparing(key -> key.get(1)));
    byMember.forEach(
        (member, intervention) -> {
          for (Treatment treatment : intervention.treatments()) {
            var own =
                (Treatment) names.find(treatment.getName(), AssessmentPackage.Literals.TREATMENT);
            int layers = treatment instanceof Wrapping ? intervention.layers() : 0;
            measures
                .computeIfAbsent(
                    List.of(copy.getCatalogue().getTreatments().indexOf(own), layers),
                    key -> measure(own, layers))
                .getMembers()
                .add(member);
          }
        });
    retrofit.getMeasures().addAll(measures.values());
    copy.getRetrofits().add(retrofit);
  }

  private static Measure measure(Treatment treatment, int layers) {
    Measure measure = AssessmentFactory.eINSTANCE.createMeasure();
    measure.setTreatment(treatment);
    measure.setLayers(layers > 0 ? layers : null);
    return measure;
  }
}
