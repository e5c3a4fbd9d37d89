using System.Diagnostics.CodeAnalysis;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What a term, a unit or a reference system means (GML 3.1, clause 15).</summary>
[Element(Clause = "15")]
public partial class Definition : AbstractGml
{
    [Child("remarks", "gmlxbt:remarks")] public partial StringOrRef? Remarks { get; set; }
}

/// <summary>Definitions that belong together, which may be dictionaries in turn (GML 3.1, clause 15).</summary>
[Element("Dictionary", "DefinitionCollection", Clause = "15")]
[SuppressMessage("Naming", "CA1711", Justification = "It is the standard's name.")]
public sealed partial class GmlDictionary : Definition
{
    [Attr] public partial AggregationType? AggregationType { get; set; }

    /// <summary>Each entry holds a definition or links to one. An <c>indirectEntry</c> holds a <see cref="DefinitionProxy"/>.</summary>
    [Child("dictionaryEntry", "definitionMember", "indirectEntry")] public partial ViewList<Property<Definition>> Entries { get; }
}

/// <summary>Gives a local id to a definition that stands elsewhere (GML 3.1, clause 15).</summary>
[Element(Clause = "15")]
public sealed partial class DefinitionProxy : Definition
{
    [Child(Required = true)] public partial Reference? DefinitionRef { get; set; }
}
