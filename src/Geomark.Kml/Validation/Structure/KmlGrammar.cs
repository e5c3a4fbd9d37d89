using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>
/// Where the schemas of KML 2.2 and 2.3 differ from the declarations, which serve both. KML 2.2 counts Google's gx schema as
/// its own and has a fixed order. KML 2.3 takes any order, and elements of other namespaces anywhere, gx among them.
/// </summary>
internal sealed class KmlGrammar(KmlVersion version, bool ownsGx) : Grammar(KmlVocabulary.Instance)
{
    /// <summary>For what stands inside a gx element in KML 2.3.</summary>
    public static readonly KmlGrammar Kml23WithGx = new(KmlVersion.Kml23, ownsGx: true);

    private static readonly KmlGrammar Kml22 = new(KmlVersion.Kml22, ownsGx: true);
    private static readonly KmlGrammar Kml23 = new(KmlVersion.Kml23, ownsGx: false);
    private static readonly ExactType Color = new("eight hexadecimal digits in the order aabbggrr", text => ExactType.Trim(text) is [not '#', _, _, _, _, _, _, _] && KmlColor.TryParse(text, out _));

    // XSD 1.1 takes any text for a URI; XSD 1.0 takes what escaping can make one of.
    private static readonly ExactType Uri = new("a URI, with one # at most and % only before two hexadecimal digits", text => text.AsSpan().Count('#') < 2 && AddressSyntax.HasWholeEscapes(text));

    private bool Is23 => version == KmlVersion.Kml23;

    public static KmlGrammar Of(KmlVersion version) => version == KmlVersion.Kml22 ? Kml22 : Kml23;

    public override bool Owns(XmlName name) => name.Namespace == KmlVersions.Namespace
        || (name.In(Vocabulary).Family is { } family && family != Vocabulary.Default && (ownsGx || family.Prefix != "gx"));

    public override string Remedy(ContentModel owner, Element child)
    {
        var symbol = child.Name.In(Vocabulary);
        if (symbol.Family is null)
            return Is23 ? "Remove it." : "Move it into <ExtendedData>, or name the schema of its profile in xsi:schemaLocation.";
        if (!Is23 && child.Name.Namespace == KmlVersions.Namespace && Kml23.ModelOf(owner.Descriptor).Slots[symbol.Index] is not null)
            return "It came with KML 2.3: set version=\"2.3\" on <kml>, or use its gx form if it has one.";
        return IsAlias(symbol) ? "Write it as <MultiGeometry>." : base.Remedy(owner, child);
    }

    public override string Remedy(ContentModel? owner, XmlName attribute) =>
        owner is not null && attribute.Namespace is "" && owner.Descriptor.Members.Any(member => member is { Kind: MemberKind.Attribute, Since: not null } && member.Names.Contains(attribute.LocalName))
            ? "It came with KML 2.3: remove it, or validate as kml-2.3."
            : base.Remedy(owner, attribute);

    protected override bool Has(MemberDescriptor member) => Is23 || member.Since is null;

    protected override bool Has(Symbol symbol) => !IsAlias(symbol) && (IsGx(symbol) ? ownsGx : Is23 || !HasGxFormIn22(symbol, symbol.Descriptor?.Names));

    protected override ContentModel Compile(ElementDescriptor descriptor)
    {
        var model = base.Compile(descriptor);
        if (descriptor.Is(KmlVocabulary.AbstractGeometry) && ownsGx)
            model.Slots[KmlVocabulary.Point_AltitudeOffset.Symbols[0].Index] ??= SlotOf(KmlVocabulary.Point, KmlVocabulary.Point_AltitudeOffset, KmlVocabulary.Point_AltitudeOffset.Symbols[0]);
        var isKml = descriptor.Names is [] or [{ Family.Prefix: "kml" or "gx" }, ..];
        var isOpen = Is23 && isKml && !(ownsGx && descriptor.Names is [{ Family.Prefix: "gx" }, ..]);
        return model with
        {
            IsOrdered = !Is23 && isKml,
            IsOpaque = descriptor.Names is [{ Family.Prefix: "xal" }],
            Wildcard = descriptor == KmlVocabulary.Metadata ? Wildcard.Any
                : descriptor == KmlVocabulary.ExtendedData || (isOpen && model.HasChildren) ? Wildcard.Other
                : Wildcard.None,
            AllowsForeignAttributes = isOpen && descriptor != KmlVocabulary.Metadata && descriptor != KmlVocabulary.Coordinates,
        };
    }

    protected override Slot? SlotOf(ElementDescriptor owner, MemberDescriptor member, Symbol symbol)
    {
        if (!MayStand(owner, member, symbol) || base.SlotOf(owner, member, symbol) is not { } slot)
            return null;
        if (owner == KmlVocabulary.AtomAuthor)
            return slot with { IsRepeated = true };
        // What gx adds at an extension point is an ordinary child in KML 2.3, where the two altitude modes may also stand together.
        if (Is23 && (member.Strict.Extends is not null || member.Strict.Choice == "mode"))
            return slot with { Bit = MemberSet.Bit(member), IsRepeated = false };
        return !Is23 && symbol.Descriptor == KmlVocabulary.LatLonQuad ? slot with { Order = slot.Order + 1, Bit = 0 } : slot;
    }

    protected override ExactType TypeOf(MemberDescriptor member)
    {
        var type = ((IValueMember)member).SimpleType.ValueType;
        if (type == typeof(Angle180) || (!Is23 && (member == KmlVocabulary.AbstractLatLonBox_East || member == KmlVocabulary.AbstractLatLonBox_West)))
            return ExactType.Range(-180, 180);
        return type == typeof(Angle90) ? ExactType.Range(-90, 90)
            : type == typeof(Angle360) ? ExactType.Range(-360, 360)
            : type == typeof(AnglePos180) ? ExactType.Range(0, 180)
            : type == typeof(KmlColor) ? Color
            : member == KmlVocabulary.LineStyle_OuterWidth ? ExactType.Range(0, 1)
            : type == typeof(Time.TimePosition) && !Is23 ? ExactType.AnyDate with { Accepts = text => ExactType.AnyDate.Accepts(text) && !TimeBuilder.IsInYearZero(text.TrimStart()) }
            : member.Strict.Xsd == "anyURI" && !Is23 ? Uri
            : base.TypeOf(member);
    }

    private static bool IsGx(Symbol symbol) => symbol.Family?.Prefix == "gx";

    private static bool IsAlias(Symbol symbol) => symbol.Descriptor == KmlVocabulary.MultiGeometry && symbol != symbol.Descriptor.Names[0];

    // A declaration gives first the name that KML 2.2 has.
    private static bool HasGxFormIn22(Symbol symbol, IReadOnlyList<Symbol>? names) => !IsGx(symbol) && names is [var first, ..] && IsGx(first);

    private bool MayStand(ElementDescriptor owner, MemberDescriptor member, Symbol symbol)
    {
        if (!Is23 && HasGxFormIn22(symbol, member.Symbols))
            return false;
        if (owner == KmlVocabulary.Change)
            return symbol.Descriptor != KmlVocabulary.SimpleArrayData;
        if (!Is23 && symbol.Descriptor?.Is(KmlVocabulary.AbstractTimePrimitive) is true)
            return IsGx(symbol) == owner.Is(KmlVocabulary.AbstractView);
        return owner != KmlVocabulary.GroundOverlay || symbol.Descriptor != KmlVocabulary.LatLonAltBox;
    }
}
