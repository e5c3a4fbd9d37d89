namespace Geomark.Tests.Cli;

public sealed class RealFileTests
{
    [Theory]
    [InlineData("kml/real-us-census/cb_2021_us_cnecta_20m.kml", "out.geojson")]
    [InlineData("kml/real-noaa-spc/day1.kmz", "out.geojson")]
    [InlineData("kml/real-openlayers/examples/data/kml/2012_Earthquakes_Mag5.kml", "out.geojsonl")]
    [InlineData("gml/es-catastro/zoning.gml", "out.geojson")]
    [InlineData("gml/nl-nlextract/bgt/otterlo/bgt_scheiding.gml", "out.geojsons")]
    [InlineData("gml/jp-plateau/numazu-shi/udx/lsld/523857_lsld_6668_op.gml", "out.geojson")]
    public void GDAL_opens_the_output_and_counts_the_same_features(string input, string output)
    {
        var path = Folders.Shared($"corpus/{input}");
        using var shell = new Shell();

        shell.Output($"geomark convert '{path}' {output}");

        var count = GeoFile.Describe(path).FeatureCount;
        Assert.NotEqual(0, count);
        Assert.Contains($"\nFeature Count: {count}\n", shell.Output($"ogrinfo -ro -so -al {output}"));
    }
}
