using System.Text;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Validation;

/// <summary>A piece of the source line that a finding is on.</summary>
/// <param name="Text">Short and printable.</param>
/// <param name="Caret">Where in it the finding's column is, from 0.</param>
internal readonly record struct Excerpt(string Text, int Caret)
{
    private const int Before = 40;
    private const int After = 80;
    private const int MostPerDocument = 10_000;

    /// <summary>Reads each document again, as far as its last finding. No line is held whole, since a file may be one line.</summary>
    public static Dictionary<Location, Excerpt> Read(IEnumerable<Resource> documents, IEnumerable<Finding> findings)
    {
        var excerpts = new Dictionary<Location, Excerpt>();
        var places = findings.Where(finding => finding is { Ran: true, Location.Line: > 0 }).Select(finding => finding.Location).ToLookup(place => place.File);
        foreach (var document in documents.Where(document => places.Contains(document.Name)))
        {
            try
            {
                Read(document, new Queue<Location>(places[document.Name].Distinct().Take(MostPerDocument)), excerpts);
            }
            catch (GeomarkException)
            {
                // The run has reported that the document breaks off; the findings from there on go without their lines.
            }
        }
        return excerpts;
    }

    private static void Read(Resource document, Queue<Location> places, Dictionary<Location, Excerpt> excerpts)
    {
        using var decoder = new TextDecoder(document, new FindingLog());
        var window = new StringBuilder();
        var (line, column, previous) = (1, 0, '\0');
        void Take()
        {
            var place = places.Dequeue();
            var at = Math.Clamp(place.Column - 1 - (column - window.Length), 0, window.Length);
            var before = Quote.Printable(window.ToString(Math.Max(0, at - Before), Math.Min(at, Before))).TrimStart();
            excerpts[place] = new(before + Quote.Printable(window.ToString(at, Math.Min(After, window.Length - at))).TrimEnd(), before.Length);
        }

        var block = new char[1 << 14];
        for (int count; places.Count > 0 && (count = decoder.Read(block)) > 0;)
        {
            foreach (var character in block.AsSpan(0, count))
            {
                var endsLine = character == '\r' || (character == '\n' && previous != '\r');
                previous = character;
                while (places.TryPeek(out var next) && next.Line == line && (endsLine || column >= next.Column + After))
                    Take();
                if (endsLine)
                {
                    (line, column, window.Length) = (line + 1, 0, 0);
                }
                else if (character != '\n' && places.TryPeek(out var wanted) && wanted.Line == line)
                {
                    if (window.Length > block.Length)
                        window.Remove(0, window.Length - Before - After - 1);
                    window.Append(character);
                    column++;
                }
            }
        }
        while (places.TryPeek(out var last) && last.Line == line)
            Take();
    }
}
