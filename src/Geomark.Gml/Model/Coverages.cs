using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A feature with one record of values for each element of its domain (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public abstract partial class AbstractDiscreteCoverage : AbstractFeature
{
    [Attr] public partial int? Dimension { get; set; }

    /// <summary>A geometry or a time. GML 3.1 names the property after what it holds.</summary>
    [Child("domainSet", "multiPointDomain", "multiCurveDomain", "multiSurfaceDomain", "multiSolidDomain", "gridDomain", "rectifiedGridDomain", Required = true)]
    public partial Property<AbstractObject>? DomainSet { get; set; }
    [Child(Required = true)] public partial RangeSet? RangeSet { get; set; }
    [Child] public partial CoverageFunction? CoverageFunction { get; set; }
}

/// <summary>Values at points (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class MultiPointCoverage : AbstractDiscreteCoverage;

/// <summary>Values along curves (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class MultiCurveCoverage : AbstractDiscreteCoverage;

/// <summary>Values on surfaces (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class MultiSurfaceCoverage : AbstractDiscreteCoverage;

/// <summary>Values in solids (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class MultiSolidCoverage : AbstractDiscreteCoverage;

/// <summary>Values at the points of a grid that is not placed (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class GridCoverage : AbstractDiscreteCoverage;

/// <summary>Values at the points of a rectified grid (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class RectifiedGridCoverage : AbstractDiscreteCoverage;

/// <summary>The values of a coverage, in one of four forms (GML 3.1, 19.3).</summary>
[Element("rangeSet", Clause = "19")]
public sealed partial class RangeSet : ElementView
{
    [Child(Choice = "form")] public partial ViewList<ValueArray> Arrays { get; }
    [Child(Choice = "form")] public partial ViewList<AbstractScalarValueList> Lists { get; }
    [Child(Choice = "form")] public partial DataBlock? DataBlock { get; set; }
    [Child(Choice = "form")] public partial RangeFile? File { get; set; }
}

/// <summary>Records of values as text (GML 3.1, 19.3).</summary>
[Element(Clause = "19")]
public sealed partial class DataBlock : AbstractObject
{
    [Child(Required = true)] public partial Property<AbstractObject>? RangeParameters { get; set; }
    [Child(Choice = "list")] public partial TupleList? TupleList { get; set; }
    [Child("doubleOrNilReasonTupleList", "doubleOrNullTupleList", Choice = "list")] public partial string? Numbers { get; set; }
}

/// <summary>Records with separators of their own choice (GML 3.1, 19.3).</summary>
[Element("tupleList", Clause = "19")]
public sealed partial class TupleList : ElementView
{
    [Attr("decimal", Default = ".")] public partial string? DecimalMark { get; set; }
    [Attr(Default = ",")] public partial string? Cs { get; set; }
    [Attr(Default = " ")] public partial string? Ts { get; set; }
    [Content] public partial string? Tuples { get; set; }
}

/// <summary>Records of values in another file (GML 3.1, 19.3).</summary>
[Element("File", Clause = "19")]
public sealed partial class RangeFile : AbstractObject
{
    [Child(Required = true)] public partial Property<AbstractObject>? RangeParameters { get; set; }
    [Child("fileReference", "fileName", Required = true)] public partial string? FileReference { get; set; }
    [Child("fileStructure", Required = true)] public partial Code? FileStructure { get; set; }
    [Child] public partial string? MimeType { get; set; }
    [Child] public partial string? Compression { get; set; }
}

/// <summary>Which record belongs to which element of the domain (GML 3.1, 19.3.11).</summary>
[Element("coverageFunction", Clause = "19")]
public sealed partial class CoverageFunction : ElementView
{
    [Child("MappingRule", Choice = "rule")] public partial StringOrRef? MappingRule { get; set; }
    [Child(Choice = "rule")] public partial CoverageMappingRule? CoverageMappingRule { get; set; }
    [Child(Choice = "rule")] public partial GridFunction? GridFunction { get; set; }
}

/// <summary>A rule in words or behind a link, from GML 3.2 on.</summary>
[Element(Clause = "19")]
public sealed partial class CoverageMappingRule : AbstractObject
{
    [Child(Choice = "rule")] public partial string? RuleDefinition { get; set; }
    [Child(Choice = "rule")] public partial Reference? RuleReference { get; set; }
}

/// <summary>The order in which records belong to the points of a grid (GML 3.1, 19.3.13).</summary>
[Element(Clause = "19")]
public partial class GridFunction : AbstractObject
{
    [Child] public partial SequenceRule? SequenceRule { get; set; }
    [Child] public partial Numbers? StartPoint { get; set; }
}

/// <summary>A grid function with the number of each point's record, which only GML 3.1 has (Annex C).</summary>
[Element(Clause = "19")]
public sealed partial class IndexMap : GridFunction
{
    [Child(Required = true)] public partial Numbers? LookUpTable { get; set; }
}
