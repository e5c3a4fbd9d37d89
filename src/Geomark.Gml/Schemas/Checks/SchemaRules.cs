using Geomark.Validation;

namespace Geomark.Gml.Validation;

/// <summary>What is demanded of application schemas and of profiles.</summary>
internal static class SchemaRules
{
    public static readonly ValidationRule Compiles = Gml("schema/xsd", 1, "Valid XSD", "A.2.1 and 23.2.3", "The schema is valid XML Schema 1.0, and derives from no type that is final.");
    public static readonly ValidationRule Import = Gml("schema/import", 1, "Imports", "23.2.2", "Each import and include leads to a schema of the namespace that it names.");
    public static readonly ValidationRule Restriction = Gml("schema/restriction", 1, "Restrictions", "A.2.1 and 23.2.6", "A restriction allows no children that its base does not.");
    public static readonly ValidationRule TargetNamespace = Gml("schema/target-namespace", 1, "Target namespace", "23.2.1", "The schema has a target namespace, which is not GML's.");
    public static readonly ValidationRule GmlImport = Gml("schema/gml-import", 1, "GML is imported", "23.2.2", "The schema imports GML, a subset or a profile, directly or not.");
    public static readonly ValidationRule OneImport = Gml("schema/one-import", 2, "One import a namespace", "21 and 23.2.1", "The first import of a namespace includes the others, since a validator may skip them.");
    public static readonly ValidationRule BaseType = Gml("schema/base-type", 1, "The base of each kind", "23.2.3 and 23.3 to 23.10", "A feature, geometry, topology, temporal object, coverage, observation or dictionary derives from GML's type for it.");
    public static readonly ValidationRule ExtensionOnly = Gml("schema/extension-only", 1, "Extension only", "23.4.3.1, 23.5.3.1, 23.6.3.1, 23.8.3 and 23.9.3", "Geometries, topologies, temporal objects, coverages and observations derive by extension.");
    public static readonly ValidationRule GlobalElement = Gml("schema/global-element", 1, "Global elements", "23.2.4, 23.3.4, 23.8.3, 23.9.3 and 23.10", "Features and definitions are global elements, and each type of object has one.");
    public static readonly ValidationRule Substitution = Gml("schema/substitution", 2, "Substitution groups", "23.2", "The element of an object substitutes for GML's head of its kind.");
    public static readonly ValidationRule Alternation = Gml("schema/alternation", 1, "Objects and properties alternate", "7.4.1, 23.3.5 and 23.9.5", "No child of an object is itself an object.");
    public static readonly ValidationRule Attribute = Gml("schema/attribute", 1, "Properties are elements", "23.3.5 and 23.9.5", "A feature has no XML attributes of its own.");
    public static readonly ValidationRule Property = Gml("schema/property", 1, "Association patterns", "23.2.5, 23.2.6 and 23.4.3.2", "A property holds text, one child, a link, or an array in place. Beside a link the child is optional.");
    public static readonly ValidationRule Value = Gml("schema/value", 2, "Values", "23.8.4 and 23.11.3", "Range parameters substitute for gml:_Value, and scalar values have simple content.");
    public static readonly ValidationRule Name = Gml("schema/name", 3, "Names", "7.4.2", "Objects are in UpperCamelCase and properties in lowerCamelCase; types end in Type; what is abstract says so.");
    public static readonly ValidationRule EncodingRule = new("schema/encoding-rule", 1, "Extended encoding rule", "OGC GML 3.3, 12.4.3", "If one document names an extended encoding rule, all name the same, and it can be retrieved.");

    public static readonly ValidationRule ProfileNamespace = Gml("profile/namespace", 1, "GML's namespace", "22.6", "A profile of GML is in GML's namespace.");
    public static readonly ValidationRule Component = Gml("profile/component", 1, "Nothing new", "22.4", "Each global element, attribute and type is one of GML's.");
    public static readonly ValidationRule Content = Gml("profile/content", 1, "Nothing relaxed", "22.4", "Each type keeps GML's mandatory children and attributes, and allows no others and none more often.");
    public static readonly ValidationRule DataType = Gml("profile/type", 1, "Types are kept", "22.6", "Each element and attribute has GML's type or a narrower one, and each simple type allows only GML's values.");
    public static readonly ValidationRule Default = Gml("profile/default", 1, "Defaults are kept", "22.4", "No default or fixed value is added or changed.");
    public static readonly ValidationRule Hierarchy = Gml("profile/hierarchy", 1, "Parallel hierarchies", "22.4", "Derivation and substitution follow GML's, and what is abstract stays so.");

    public static readonly ValidationRule KmlNamespace = Kml("profile/kml-namespace", "Another namespace", "6.6.2", "New components are in a namespace of their own, and none of KML's is redefined.");
    public static readonly ValidationRule KmlImport = Kml("profile/kml-import", "KML is imported", "6.6.2", "The schema imports KML's.");
    public static readonly ValidationRule KmlDerivation = Kml("profile/kml-derivation", "Extension by inheritance", "6.6.2 and 6.7.1", "A type of complex content extends one of KML's abstract types.");
    public static readonly ValidationRule KmlSubstitution = Kml("profile/kml-substitution", "Extension by composition", "6.6.2 and 6.7.2", "An element joins KML only at an abstract head that is meant for its type.");
    public static readonly ValidationRule KmlOptional = Kml("profile/kml-optional", "All is optional", "6.6.2", "New elements and attributes are optional, so that Update can leave them out.");

    private static ValidationRule Gml(string id, int level, string title, string clause, string description) => new(id, level, title, $"OGC GML 3.1, {clause}", description);

    private static ValidationRule Kml(string id, string title, string clause, string description) => new(id, 1, title, $"OGC KML 2.3, {clause}", description);
}
