using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>A place that two bodies share, and their numbers in rising order.</summary>
internal readonly record struct Overlap(int First, int Second, Vector3D Place)
{
    public Overlap(Body one, Body other, Vector3D place)
        : this(Math.Min(one.Number, other.Number), Math.Max(one.Number, other.Number), place)
    {
    }
}

/// <summary>
/// Looks for a place where one body meets the interior of another. Each place that it tries is tested against both, so rounding
/// can hide a slight overlap but not make one up.
/// </summary>
internal static class OverlapSearch
{
    public static Overlap? Among(IReadOnlyList<Body> bodies, Effort effort)
    {
        var cells = bodies.SelectMany(body => body.Cells.Select(cell => new Owned(cell, body))).ToList();
        var index = new BoxTree<Owned>(cells, each => each.Cell.Box, effort);
        foreach (var guest in cells)
        {
            foreach (var host in index.Find(guest.Cell.Box))
            {
                if (host.Body.Number != guest.Body.Number && AtContact(guest, host) is { } place)
                    return new(guest.Body, host.Body, place);
            }
        }
        return bodies.Any(body => body.Volume is not null) ? InsideSolid(cells, new(bodies.Where(body => body.Volume is not null), body => body.Volume!.Box, effort)) : null;
    }

    private static Vector3D? AtContact(Owned guest, Owned host)
    {
        foreach (var contact in host.Cell.ContactsWith(guest.Cell))
        {
            if (guest.Body.Volume is null && host.Body.Volume is null)
                return contact;
            // Anything may touch a solid, so what counts is a place beside the contact.
            var step = Math.Max(guest.Cell.Clearance, host.Cell.Clearance);
            foreach (var place in Directions(guest, host).SelectMany(direction => EitherSide(contact, direction * step)))
            {
                if (guest.Has(place) && host.Has(place))
                    return place;
            }
        }
        return null;
    }

    private static Vector3D[] Directions(Owned one, Owned other) =>
        one.Body.Volume is null ? [one.Cell.Towards(other.Normal)]
        : other.Body.Volume is null ? [other.Cell.Towards(one.Normal)]
        : [(one.Normal + other.Normal).Unit, (one.Normal - other.Normal).Unit];

    /// <summary>Finds what lies in a solid without passing through one of its faces.</summary>
    private static Overlap? InsideSolid(List<Owned> cells, BoxTree<Body> solids)
    {
        foreach (var guest in cells)
        {
            var samples = guest.Body.Volume is null ? guest.Cell.Samples : guest.Cell.Samples.SelectMany(sample => EitherSide(sample, guest.Normal * guest.Cell.Clearance));
            foreach (var place in samples)
            {
                if (solids.Find(Box3D.At(place)).Find(solid => solid.Number != guest.Body.Number && solid.Volume!.Encloses(place)) is { } host && guest.Has(place))
                    return new(guest.Body, host, place);
            }
        }
        return null;
    }

    private static Vector3D[] EitherSide(Vector3D place, Vector3D step) => [place + step, place - step];

    private sealed record Owned(Cell Cell, Body Body)
    {
        /// <summary>That of a solid's face.</summary>
        public Vector3D Normal => ((FaceCell)Cell).Normal;

        public bool Has(Vector3D place) => Body.Volume?.Encloses(place) ?? Cell.Holds(place);
    }
}
