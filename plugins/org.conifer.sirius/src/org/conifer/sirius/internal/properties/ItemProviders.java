package org.conifer.sirius.internal.properties;

import java.util.ArrayList;
import java.util.List;
import org.conifer.diagram.internal.Labels;
import org.conifer.dsl.internal.syntax.Kind;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Device;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.FeederPackage;
import org.conifer.model.feeder.FeederPackage.Literals;
import org.conifer.model.internal.units.Properties;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;

/** Gives EMF's generic views the name and the properties of the feeder and its elements. */
public final class ItemProviders extends AdapterFactoryImpl {
  @Override
  public boolean isFactoryForType(Object type) {
    return type instanceof FeederPackage
        || IItemPropertySource.class.equals(type)
        || IItemLabelProvider.class.equals(type);
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return new Provider(this);
  }

  private static final class Provider extends ItemProviderAdapter
      implements IItemPropertySource, IItemLabelProvider {
    Provider(AdapterFactory factory) {
      super(factory);
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return adapterFactory.equals(type);
    }

    @Override
    public String getText(Object object) {
      String kind = ((EObject) object).eClass().getName();
      return object instanceof Element element ? kind + " " + Labels.name(element) : kind;
    }

    @Override
    public Object getImage(Object object) {
      String kind = object instanceof Element e ? Kind.of(e.eClass()).keyword() : "feeder";
      return URI.createPlatformPluginURI("org.conifer.ui/icons/" + kind + ".svg", true);
    }

    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
      List<IItemPropertyDescriptor> all = new ArrayList<>();
      if (object instanceof Element) {
        all.add(TextProperty.name(adapterFactory));
      }
      if (object instanceof Branch) {
        all.add(TextProperty.bus(adapterFactory, "from", Literals.BRANCH__FROM));
        all.add(TextProperty.bus(adapterFactory, "to", Literals.BRANCH__TO));
      } else if (object instanceof Device) {
        all.add(TextProperty.bus(adapterFactory, "at", Literals.DEVICE__BUS));
      }
      if (object instanceof Element || object instanceof Feeder) {
        for (Property property : Properties.of(((EObject) object).eClass())) {
          // A Sirius diagram keeps its own positions.
          if (property.shape() != Property.Shape.POSITION) {
            all.add(TextProperty.of(adapterFactory, property));
          }
        }
      }
      return all;
    }
  }
}
