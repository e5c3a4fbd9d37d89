using Geomark.Findings;
using Geomark.Gml;
using static Geomark.Tests.Gml.Schemas.SchemaTools;

namespace Geomark.Tests.Gml.Schemas;

public sealed class SubsetTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Fact]
    public void The_example_of_annex_G_gives_its_closure_and_no_more()
    {
        var subset = GmlSubset.Of(new(Reading) { Version = GmlVersion.Gml31, Names = ["gml:featureProperty", "gml:lineStringProperty", "gml:polygonProperty"] });
        subset.Save(_files["subset.xsd"]);

        AssertSound(_files["subset.xsd"], "profile");
        Assert.Superset(new HashSet<string> { "featureProperty", "_Feature", "LineString", "_Curve", "Polygon", "_Ring", "AbstractGMLType" }, subset.Names.ToHashSet());
        // Members of a substitution group have to be asked for.
        Assert.Empty(subset.Names.Intersect(["LinearRing", "Curve", "Grid"]));
    }

    [Fact]
    public void The_subset_of_an_instance_validates_it()
    {
        var instance = _files.Write("p.gml", """
            <Polygon xmlns="http://www.opengis.net/gml/3.2" xmlns:g="http://www.opengis.net/gml/3.2" g:id="p"><exterior><LinearRing><posList>0 0 1 0 1 1 0 0</posList></LinearRing></exterior></Polygon>
            """);
        GmlSubset.Of(new(Reading) { Sources = [instance] }).Save(_files["subset.xsd"]);

        AssertSound(_files["subset.xsd"], "profile");
        Judges.AssertValid(instance, _files["subset.xsd"]);
    }

    [Fact]
    public void A_name_that_GML_lacks_is_refused() =>
        Assert.Contains("Poligon", Assert.Throws<GeomarkException>(() => GmlSubset.Of(new(Reading) { Names = ["Poligon"] })).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("</schema>", """<element name="Novel" type="string"/></schema>""", "profile/component")]
    [InlineData("""<element ref="gml:pos"/>""", """<element ref="gml:pos" maxOccurs="9"/>""", "profile/content")]
    [InlineData("""name="srsName" type="anyURI" """, """name="srsName" type="string" """, "profile/type")]
    [InlineData("""default="." """, """default="," """, "profile/default")]
    [InlineData(""" substitutionGroup="gml:AbstractGeometricPrimitive" """, """ substitutionGroup="gml:AbstractGML" """, "profile/hierarchy")]
    public void A_profile_that_is_wider_than_GML_fails(string before, string after, string rule)
    {
        GmlSubset.Of(new(Reading) { Names = ["Point"] }).Save(_files["subset.xsd"]);
        var changed = _files.Write("changed.xsd", File.ReadAllText(_files["subset.xsd"]).Replace(before.TrimEnd(), after.TrimEnd(), StringComparison.Ordinal));

        Assert.Contains(rule, Check(changed, "profile").Findings.Select(each => each.Rule));
    }
}
