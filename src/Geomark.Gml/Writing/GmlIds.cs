using System.Globalization;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The ids of a document that is being written. Those that are made up come from counters, so they take no memory.</summary>
internal sealed class GmlIds
{
    private readonly IdSet _taken = new();
    private readonly Series _features = new("feature.");
    private readonly Series _geometries = new("geometry.");

    public string NextFeature() => _features.Next();

    public string NextGeometry() => _geometries.Next();

    /// <summary>Whether a source's id is an XML name that is still free.</summary>
    public bool TryTake(string id) => _features.TryTake(id) ?? _geometries.TryTake(id) ?? _taken.TryTake(id);

    private sealed class Series(string prefix)
    {
        private const int MostDigits = 15;

        private long _last;

        public string Next() => string.Create(CultureInfo.InvariantCulture, $"{prefix}{++_last}");

        /// <summary>Null if the id is not of this series.</summary>
        public bool? TryTake(string id)
        {
            if (!id.StartsWith(prefix, StringComparison.Ordinal) || !long.TryParse(id.AsSpan(prefix.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                return null;
            if (number <= _last || id.Length > prefix.Length + MostDigits)
                return false;
            _last = number;
            return true;
        }
    }
}
