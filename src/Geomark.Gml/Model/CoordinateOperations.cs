using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A change of coordinates (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractCoordinateOperation : IdentifiedObject
{
    [Child("domainOfValidity")] public partial ViewList<Property<AbstractObject>> DomainsOfValidity { get; }
    [Child("validArea")] public partial ValidArea? ValidArea { get; set; }
    [Child("scope")] public partial ViewList<UsageScope> Scopes { get; }
    [Child] public partial string? OperationVersion { get; set; }
    [Child("coordinateOperationAccuracy")] public partial ViewList<Property<AbstractObject>> Accuracies { get; }
    [Child] public partial ViewList<AbstractPositionalAccuracy> PositionalAccuracies { get; }
    [Child("sourceCRS")] public partial Property<AbstractCrs>? SourceCrs { get; set; }
    [Child("targetCRS")] public partial Property<AbstractCrs>? TargetCrs { get; set; }
}

/// <summary>Operations one after another (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class ConcatenatedOperation : AbstractCoordinateOperation
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("coordOperation", "usesSingleOperation", "usesOperation", Required = true)] public partial ViewList<Property<AbstractCoordinateOperation>> Steps { get; }
}

/// <summary>An operation on only some ordinates, counted from 1 (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class PassThroughOperation : AbstractCoordinateOperation
{
    [Attr] public partial AggregationType? AggregationType { get; set; }
    [Child("modifiedCoordinate", Required = true)] public partial ViewList<ModifiedCoordinate> ModifiedCoordinates { get; }
    [Child("coordOperation", "usesOperation", "usesSingleOperation", Required = true)] public partial Property<AbstractCoordinateOperation>? Operation { get; set; }
}

/// <summary>The number of an ordinate (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class ModifiedCoordinate : ElementView
{
    [Content(Xsd = "positiveInteger")] public partial int? Value { get; set; }
}

/// <summary>One method with its values (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractSingleOperation : AbstractCoordinateOperation
{
    [Child("method", "usesMethod", Required = true)] public partial Property<OperationMethod>? Method { get; set; }
    [Child("parameterValue", "usesValue", "includesValue")] public partial ViewList<ParameterValue> Values { get; }
}

/// <summary>An operation that keeps the datum (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class Conversion : AbstractSingleOperation;

/// <summary>An operation from one datum to another (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class Transformation : AbstractSingleOperation;

/// <summary>The value of a parameter. GML 3.2 wraps it, or a group, in a property (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class ParameterValue : AbstractObject
{
    [Child("ParameterValue")] public partial ParameterValue? Inner { get; set; }
    [Child("ParameterValueGroup")] public partial ParameterValueGroup? Group { get; set; }
    [Child("value", Required = true, Choice = "value")] public partial Measure? Value { get; set; }
    [Child("dmsAngleValue", Choice = "value")] public partial DmsAngle? DmsAngleValue { get; set; }
    [Child(Choice = "value")] public partial string? StringValue { get; set; }
    [Child(Choice = "value", Xsd = "positiveInteger")] public partial int? IntegerValue { get; set; }
    [Child(Choice = "value")] public partial bool? BooleanValue { get; set; }
    [Child("valueList", Choice = "value")] public partial MeasureList? ValueList { get; set; }
    [Child(Choice = "value")] public partial Numbers? IntegerValueList { get; set; }
    [Child(Choice = "value")] public partial string? ValueFile { get; set; }
    [Child("operationParameter", "valueOfParameter", Required = true)] public partial Property<OperationParameter>? Parameter { get; set; }
}

/// <summary>Values that belong together (GML 3.1, clause 12).</summary>
[Element("ParameterValueGroup", "parameterValueGroup", Clause = "12")]
public sealed partial class ParameterValueGroup : AbstractObject
{
    [Child("parameterValue", "includesValue", "usesValue")] public partial ViewList<ParameterValue> Values { get; }
    [Child("group", "valuesOfGroup", Required = true)] public partial Property<OperationParameterGroup>? Group { get; set; }
}

/// <summary>Numbers in one unit (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class MeasureList : ElementView
{
    [Attr(Required = true)] public partial string? Uom { get; set; }
    [Content] public partial Numbers? Values { get; set; }
}

/// <summary>A formula and its parameters (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class OperationMethod : IdentifiedObject
{
    [Child("formulaCitation", Required = true, Choice = "formula")] public partial Property<AbstractObject>? FormulaCitation { get; set; }
    [Child("formula", "methodFormula", Choice = "formula")] public partial Code? Formula { get; set; }
    [Child(Xsd = "positiveInteger")] public partial int? SourceDimensions { get; set; }
    [Child(Xsd = "positiveInteger")] public partial int? TargetDimensions { get; set; }
    [Child("parameter", "usesParameter", "includesParameter", "generalOperationParameter")] public partial ViewList<Property<AbstractOperationParameter>> Parameters { get; }
}

/// <summary>A parameter or a group of them (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractOperationParameter : IdentifiedObject
{
    [Child(Xsd = "nonNegativeInteger")] public partial int? MinimumOccurs { get; set; }
}

/// <summary>One parameter of a method (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class OperationParameter : AbstractOperationParameter;

/// <summary>Parameters that belong together (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public sealed partial class OperationParameterGroup : AbstractOperationParameter
{
    [Child(Xsd = "positiveInteger")] public partial int? MaximumOccurs { get; set; }
    [Child("parameter", "includesParameter", "usesParameter", "generalOperationParameter")] public partial ViewList<Property<AbstractOperationParameter>> Parameters { get; }
}

/// <summary>How far off the results of an operation may be (GML 3.1, clause 12).</summary>
[Element(Clause = "12")]
public abstract partial class AbstractPositionalAccuracy : ElementView
{
    [Child("measureDescription")] public partial Code? MeasureDescription { get; set; }
}

/// <summary>An accuracy as one length (GML 3.1, clause 12).</summary>
[Element("absoluteExternalPositionalAccuracy", "relativeInternalPositionalAccuracy", Clause = "12")]
public sealed partial class PositionalAccuracy : AbstractPositionalAccuracy
{
    [Child("result", Required = true)] public partial Measure? Result { get; set; }
}

/// <summary>An accuracy as a symmetric matrix, whose missing entries are zero (GML 3.1, clause 12).</summary>
[Element("covarianceMatrix", Clause = "12")]
public sealed partial class CovarianceMatrix : AbstractPositionalAccuracy
{
    [Child("unitOfMeasure", Required = true)] public partial ViewList<UnitOfMeasure> Units { get; }
    [Child("includesElement", Required = true)] public partial ViewList<CovarianceElement> Entries { get; }
}

/// <summary>One entry of a covariance matrix, counted from 1 (GML 3.1, clause 12).</summary>
[ComplexType(Clause = "12")]
public sealed partial class CovarianceElement : ElementView
{
    [Child(Required = true, Xsd = "positiveInteger")] public partial int? RowIndex { get; set; }
    [Child(Required = true, Xsd = "positiveInteger")] public partial int? ColumnIndex { get; set; }
    [Child(Required = true)] public partial double? Covariance { get; set; }
}
