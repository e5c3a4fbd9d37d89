using System.Globalization;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>
/// New ids for a document that is being copied. Each ends in a number above any that an id of the document ends in, so none
/// has to be remembered. Finding that number costs a pass over the start tags, when the first id is asked for.
/// </summary>
internal sealed class FreshIds(ReadContext context, Resource document)
{
    // The counter never gets to a number that is longer than this, unless it starts close to it.
    private const int MostDigits = 17;

    private long? _last;

    /// <summary>The stem, which must be an XML name, with <c>.n</c> and a number.</summary>
    public string Next(string stem) => string.Create(CultureInfo.InvariantCulture, $"{stem}.n{_last = (_last ?? Highest()) + 1}");

    private long Highest()
    {
        var highest = 0L;
        using var reader = context.PeekXml(document);
        for (var element = reader.ReadRoot(); element is not null; element = reader.ReadNext(static _ => true))
        {
            if (element.Id() is { } id && id.LastIndexOf(".n", StringComparison.Ordinal) is >= 0 and var at && id.Length - at - 2 <= MostDigits
                && long.TryParse(id.AsSpan(at + 2), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            {
                highest = Math.Max(highest, number);
            }
        }
        return highest;
    }
}
