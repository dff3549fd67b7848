package org.conifer.sirius.internal.properties;

import java.util.Optional;
import org.conifer.dsl.internal.edit.FeederEdits;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.ElementId;
import org.conifer.model.internal.units.Property;
import org.conifer.sirius.internal.FeederResource;
import org.conifer.sirius.internal.services.EditServices;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.jspecify.annotations.Nullable;

/** One property, read from and written to the text: a flag, or what follows its keyword. */
final class TextProperty extends ItemPropertyDescriptor {
  private static final IItemLabelProvider PLAIN =
      new IItemLabelProvider() {
        @Override
        public String getText(@Nullable Object value) {
          return value == null ? "" : value.toString();
        }

        @Override
        public @Nullable Object getImage(@Nullable Object value) {
          return null;
        }
      };

  private final EStructuralFeature edited;
  private final boolean flag;

  private TextProperty(
      AdapterFactory factory,
      String keyword,
      String help,
      EStructuralFeature edited,
      boolean flag) {
    super(factory, keyword, help, editedLike(flag), true);
    this.edited = edited;
    this.flag = flag;
  }

  /** EMF chooses the cell editor by the type of the feature that it is shown. */
  private static EAttribute editedLike(boolean flag) {
    return flag ? Literals.BRANCH__OPEN : Literals.ELEMENT__NAME;
  }

  static TextProperty of(AdapterFactory factory, Property property) {
    String units =
        property.units().isEmpty() ? "" : " Units: " + String.join(", ", property.units());
    return new TextProperty(
        factory,
        property.keyword(),
        property.meaning() + units,
        property.feature(),
        property.shape() == Property.Shape.FLAG);
  }

  static TextProperty name(AdapterFactory factory) {
    return new TextProperty(
        factory, "name", "Every use of the name changes with it.", Literals.ELEMENT__NAME, false);
  }

  static TextProperty bus(AdapterFactory factory, String keyword, EStructuralFeature end) {
    return new TextProperty(factory, keyword, "The name of a bus.", end, false);
  }

  @Override
  public String getId(Object object) {
    return displayName;
  }

  @Override
  public IItemLabelProvider getLabelProvider(Object object) {
    return PLAIN;
  }

  @Override
  public Object getPropertyValue(Object object) {
    Optional<String> value = value((EObject) object);
    return flag ? (Object) value.isPresent() : value.orElse("");
  }

  @Override
  public boolean isPropertySet(Object object) {
    return value((EObject) object).isPresent();
  }

  @Override
  public boolean canSetProperty(Object object) {
    return new EditServices().isEditable((EObject) object);
  }

  @Override
  public void resetPropertyValue(Object object) {
    setPropertyValue(object, null);
  }

  /** The Properties view calls this within a transaction. */
  @Override
  public void setPropertyValue(Object object, @Nullable Object value) {
    if (object instanceof Element element && edited.equals(Literals.ELEMENT__NAME)) {
      new EditServices().rename(element, PLAIN.getText(value));
      return;
    }
    String text = flag ? (Boolean.TRUE.equals(value) ? "" : null) : PLAIN.getText(value).strip();
    FeederResource.of((EObject) object)
        .ifPresent(resource -> resource.edit(edits -> edits.set(id(object), edited, text)));
  }

  private Optional<String> value(EObject object) {
    if (object instanceof Element element && edited.equals(Literals.ELEMENT__NAME)) {
      return Optional.ofNullable(element.getName());
    }
    Optional<FeederEdits> edits = FeederResource.of(object).map(FeederResource::edits);
    return edits.flatMap(text -> text.value(id(object), edited));
  }

  private static @Nullable ElementId id(Object object) {
    return object instanceof Element element ? ElementId.of(element) : null;
  }
}
