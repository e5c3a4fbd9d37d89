using System.Globalization;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Gives a WFS 1 response, whose schema takes only older GML, the structure of one of WFS 2.0 (clause 11).</summary>
internal sealed class WfsUpgrade(ReadContext context, Resource document)
{
    public IEnumerable<Part> Upgrade(IEnumerable<Part> parts)
    {
        Element root = null!;
        XmlName member = null!;
        foreach (var part in parts)
        {
            var element = part.Node as Element;
            if (element?.Parent is DocumentNode && part.Kind != PartKind.End)
            {
                (root, member) = (element, element.Name.WithLocalName("member"));
                UpgradeRoot(root);
            }
            // An array of members gives way to a property around each.
            else if (element is not null && IsArrayIn(element, root))
            {
                continue;
            }
            else if (element?.Parent is Element array && IsArrayIn(array, root))
            {
                if (part.Kind != PartKind.End)
                    yield return part with { Kind = PartKind.Start, Node = new Element(member, [.. array.Attributes.ToArray().Where(each => each.Name.IsNamespaceDeclaration)]) { Parent = root } };
                yield return part;
                if (part.Kind != PartKind.Start)
                    yield return part with { Kind = PartKind.End };
                continue;
            }
            else if (element is not null && element.Parent == root && part.Kind != PartKind.End && element.Name.IsGml())
            {
                if (element.Name.LocalName is "featureMember" or "boundedBy")
                    element.Name = element.Name.IsMemberName() ? member : member.WithLocalName("boundedBy");
                else
                    context.Findings.Add(GmlOutputRules.NotUpgraded.At(element.Location, $"A response of WFS 2.0 has no place for {element}, which stays all the same. Remove it if the file has to be valid."));
            }
            yield return part;
        }
    }

    private static bool IsArrayIn(Element element, Element root) => element.Parent == root && element.Name.LocalName == "featureMembers" && element.Name.IsGml();

    private void UpgradeRoot(Element root)
    {
        foreach (var (name, _) in root.Attributes.ToArray().Where(attribute => attribute.Name.IsId()))
        {
            context.Findings.Add(GmlOutputRules.IdDropped.At(root.Location, $"A response of WFS 2.0 has no {name}, so it is left out."));
            root.SetAttribute(name, null);
        }
        // In WFS 1.1 the one number counts the members, or the matches where no members were asked for.
        var (stated, count) = (root.Attribute("numberOfFeatures"), CountMembers());
        root.SetAttribute(new XmlName("numberOfFeatures"), null);
        root.SetAttribute(new XmlName("numberMatched"), stated is not null && stated != count ? stated : "unknown");
        root.SetAttribute(new XmlName("numberReturned"), count);
        var hasTime = root.Attribute("timeStamp") is not null;
        if (!hasTime)
            root.SetAttribute(new XmlName("timeStamp"), TimePosition.Of(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds())).Text);
        context.Findings.Add(GmlOutputRules.Upgraded.At(root.Location, $"The response became one of WFS 2.0, as WFS 1 takes no GML 3.2.{(hasTime ? "" : " That needs a timeStamp, which is the time of this upgrade.")}"));
    }

    private string CountMembers()
    {
        using var reader = context.PeekXml(document);
        var (count, isInArray) = (0L, false);
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(_ => reader.Depth <= 2))
        {
            if (reader.Depth == 1)
                isInArray = element.Name.LocalName == "featureMembers";
            count += (reader.Depth == 1 && element.Name.LocalName == "featureMember") || (reader.Depth == 2 && isInArray) ? 1 : 0;
        }
        return count.ToString(CultureInfo.InvariantCulture);
    }
}
