using System.Xml;
using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A name of GML that a file uses. It is not certain to be a global component if it is that of an element in an instance.</summary>
internal sealed record GmlUse(string Kind, XmlQualifiedName Name, Location Place, bool IsCertain);

/// <summary>Finds what an application schema, or an instance with its application schemas, uses of GML.</summary>
internal static class GmlUses
{
    public static List<GmlUse> In(string path, ReadOptions options)
    {
        using var context = ReadContext.Open(path, null, options);
        return context.PeekRoot(context.Input).IsXsd("schema") ? InSchema(context, context.Input) : InInstance(context);
    }

    private static List<GmlUse> InSchema(ReadContext context, Resource schema)
    {
        var set = new XsdSet(context, schema, context.ReadXml, skips: space => Xsd.IsGmlNamespace(space) || space.StartsWith("http://www.w3.org/", StringComparison.Ordinal));
        if (set.Missing is [var (directive, message), ..])
            throw ResourceRules.Unreadable.Refuse(directive.Location, message);
        return
        [
            .. from component in set.Documents.SelectMany(document => document.Root.Elements)
               from use in set.Uses(component)
               where use.Name.IsGml()
               select new GmlUse(use.Kind, use.Name, component.Location, true),
        ];
    }

    private static List<GmlUse> InInstance(ReadContext context)
    {
        var (uses, hints) = (new Dictionary<(string, string, string), GmlUse>(), new Dictionary<string, (string Address, Location Place)>());
        using var reader = context.ReadXml(context.Input);
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(static _ => true))
        {
            void Note(string kind, XmlName? name)
            {
                if (name is not null && Xsd.IsGmlNamespace(name.Namespace) && !uses.ContainsKey((kind, name.LocalName, name.Namespace)))
                    uses[(kind, name.LocalName, name.Namespace)] = new(kind, new(name.LocalName, name.Namespace), element.Location, false);
            }

            Note("element", element.Name);
            foreach (var (name, value) in element.Attributes)
            {
                Note("attribute", name);
                // The reader has left the ancestors that declare the prefix, so any type of this name is taken.
                if (name.Is("type", XmlName.XsiNamespace) && uses.Values.FirstOrDefault() is { } other)
                    Note("type", new XmlName(value[(value.IndexOf(':', StringComparison.Ordinal) + 1)..].Trim(), other.Name.Namespace));
                else if (name.Is("schemaLocation", XmlName.XsiNamespace))
                    SchemaSetLoader.Hints(element).ToList().ForEach(hint => hints.TryAdd(hint.Namespace, (hint.Address, element.Location)));
            }
        }
        var schemas = new List<Resource?> { ApplicationSchema.Beside(context, context.Input) };
        foreach (var (address, place) in hints.Where(hint => !Xsd.IsGmlNamespace(hint.Key)).Select(hint => hint.Value))
        {
            var target = new SchemaLocator(context).Locate(context.Input, address);
            schemas.Add(target.Resource);
            if (target.Resource is null)
                context.Findings.Add(GmlRules.SchemaMissing.At(place, $"The schema {Quote.Of(address)} is not at hand, so the subset may lack types that it needs: {target.Refusal}. Put it beside the file, pass --schemas, or run 'geomark schema fetch'."));
        }
        return [.. uses.Values, .. schemas.OfType<Resource>().DistinctBy(schema => schema.Key).SelectMany(schema => InSchema(context, schema))];
    }
}
