using System.Text;
using static Geomark.Tests.Tables.Sample;

namespace Geomark.Tests.Tables;

public sealed class CsvTests : IDisposable
{
    private const string Clean = "name,latitude,longitude\nMüller,51.5,7.25\n";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData(Clean)]
    [InlineData("name;Latitude;LONGITUDE\r\nMüller;51,5;7,25\r\n")]
    [InlineData("name\tlat\tlng\rMüller\t51.5\t7.25")]
    [InlineData("sep=;\nname;Breitengrad;Längengrad\nMüller;51,5;7,25\n")]
    [InlineData("Our customers,,\n,,\n\nname,Lat (deg),Long (deg)\n\nMüller,\"51,5\",\"7,25\"\n,,\n")]
    [InlineData("name,lat,lon\nMüller,51°30'00\"N,7°15'00\"E\n")]
    [InlineData("name,lat,lon\nMüller,N 51 30,E 7 15\n")]
    [InlineData("name,lat,lon\nMüller,513000N,0071500E\n")]
    [InlineData("name,latlon\nMüller,\"51.5, 7.25\"\n")]
    [InlineData("name,wkt\nMüller,SRID=4326;point(7.25 51.5)\n")]
    public void A_table_as_people_save_it_gives_the_same_feature(string text)
    {
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];

        Assert.All(encodings, encoding => Converted.AssertJson(
            "{'type':'Feature','properties':{'name':'Müller'},'geometry':{'type':'Point','coordinates':[7.25,51.5]}}",
            Converted.FromFile(_files.Write("in.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)])).Feature));
    }

    [Theory]
    [InlineData("name,lat,lon\nA,51,5,7,25\n", "csv/shape", 2, "decimal comma")]
    [InlineData("lat,latitude,lon\n1,2,3\n", "csv/ambiguous", 1, "--geometry")]
    [InlineData("x;y\n400,123;5,700\n", "csv/ambiguous", 2, "decimals or thousands")]
    [InlineData("x,y\n400000,5700000\n", "crs/missing", 2, "--source-crs")]
    [InlineData("name,lat,lon\n\"A,1,2\n", "file/truncated", 2, "quote")]
    public void What_is_ambiguous_is_refused_with_its_cause(string text, string rule, int line, string words)
    {
        var refusal = Converted.Refusal(() => Converted.FromFile(_files.Write("in.csv", text)));

        Assert.Equal((rule, line), (refusal.Rule, refusal.Location.Line));
        Assert.Contains(words, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_position_that_cannot_be_read_stays_in_its_fields()
    {
        var read = Converted.FromFile(_files.Write("in.csv", "name,lat,lon\nA,151.2,-33.9\n"));

        Converted.AssertJson("{'name':'A','lat':'151.2','lon':'-33.9'}", read.Properties);
        Assert.Contains("swapped", read.Finding("csv/coordinate").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("POINT (7.123.456 51.654.321)")]
    [InlineData("POINT (7-51)")]
    public void Numbers_of_well_known_text_that_run_together_are_not_taken_apart(string text)
    {
        var read = Converted.FromFile(_files.Write("in.csv", $"name,wkt\nA,SRID=4326;{text}\n"));

        Assert.Null(read.Feature["geometry"]);
        Assert.Contains("does not start with a number", read.Finding("csv/coordinate").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.parquet")]
    [InlineData("out.shp")]
    public void A_CRS_without_a_definition_is_not_dropped_silently(string output) =>
        Assert.Equal(["table/no-crs"], _files.Convert("x,y\n1,2\n", output, new() { SourceCrs = "EPSG:999999" }));

    [Fact]
    public void A_spreadsheet_of_addresses_becomes_a_KMZ()
    {
        GeoFile.Convert(_files.Write("in.csv", "Name;Address;ZIP;Lat;Lon\nOffice;Domplatz 1 <b>;01067;51,5;7,25\n"), _files["out.kmz"]);

        var feature = Converted.FromFile(_files["out.kmz"]).Feature;
        Assert.Equal(["Office", "Domplatz 1 <b>", "01067"], ((string[])["name", "Address", "ZIP"]).Select(name => (string?)feature["properties"]![name]));
        Assert.Equal([7.25, 51.5], Converted.Positions(feature["geometry"])[0]);
    }

    [Fact]
    public void GDAL_reads_the_types_positions_and_CRS()
    {
        _files.Convert(Typed, "out.csv");

        var layer = Assert.Single(Stores.Layers(_files["out.csv"]));
        Assert.Equal("longitude:Real latitude:Real name:String code:String count:Integer64 big:Integer64 area:Real open:Boolean day:Date at:DateTime tags:String", layer.Fields());
        Converted.AssertJson(
            "{'longitude':19.5,'latitude':51.75,'name':'Łódź \\'Ost\\'','code':'007','count':12,'big':9007199254740993,'area':353.4,'open':true,'day':'2024/02/29','at':'2024/03/31 14:30:00+00','tags':'[\\'a\\',{\\'b\\':1}]'}",
            layer.Features()[0]["properties"]);
        Assert.Equal((4326, 3), (layer.EpsgCode(), layer.Features().Length));
        Assert.Equal([-70.25, -33.5, 19.5, 51.75], layer.Extent());
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(_files["out.csv"])[..3]);
    }

    [Theory, InlineData("out.csv"), InlineData("out.tsv")]
    public void Arcs_layers_and_the_CRS_come_back(string name)
    {
        GeoFile.Convert(Parcels, _files[name]);

        Assert.Equal("CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (405100 5757000,405115 5757015,405100 5757030),(405100 5757030,405100 5757000)))", Stores.Wkt(_files[name])[^1]);
        Converted.AssertJson(Converted.FromFile(Parcels).Json["features"]!.ToJsonString(), Converted.FromFile(_files[name]).Json["features"]);
    }

    [Theory, InlineData("GEOMETRY=AS_WKT"), InlineData("GEOMETRY=AS_XY")]
    public void GDALs_own_is_read(string layout)
    {
        Stores.Run("ogr2ogr", "-lco", layout, "-lco", "CREATE_CSVT=YES", "-select", "name,code,count,area,open", _files["in.csv"], _files.Write("in.geojson", Typed));

        Converted.AssertJson(Feature("'name':'Łódź \\'Ost\\'','code':'007','count':12,'area':353.4,'open':true", Point(19.5, 51.75)), Converted.FromFile(_files["in.csv"]).Features[0]);
    }

    [Fact]
    public void Formulas_stay_text_and_come_back_as_they_were()
    {
        var input = Collection(Feature("'=name':'=1+1','plus':'+49 251','at':'@SUM(A1)','minus':-5,'tab':'a;=b','note':'two\\nlines'"));

        Assert.Equal(["csv/formula"], _files.Convert(input, "out.csv"));

        Assert.Equal("longitude,latitude,'=name,plus,at,minus,tab,note\r\n1,2,'=1+1,'+49 251,'@SUM(A1),-5,\"a;=b\",\"two\nlines\"\r\n", File.ReadAllText(_files["out.csv"]));
        Converted.AssertJson(Converted.FromText(input).Feature.ToJsonString(), Converted.FromFile(_files["out.csv"]).Feature);
    }

    [Fact]
    public void Nested_values_become_dotted_columns_and_a_late_field_gets_its_column()
    {
        _files.Convert(Collection(Feature("'owner':{'name':'A','ids':[1,2]}"), Feature("'latitude':'mine','longitude':'too'")), "out.csv");

        Assert.Equal(["WKT,owner.name,owner.ids,latitude,longitude", "POINT (1 2),A,\"[1,2]\",,", "POINT (1 2),,,mine,too"], File.ReadAllLines(_files["out.csv"]));
    }

    [Fact]
    public void The_CRS_of_a_Shapefile_of_the_same_name_is_shared_but_never_changed()
    {
        GeoFile.Convert(Parcels, _files["out.shp"]);
        var definition = File.ReadAllText(_files["out.prj"]);

        GeoFile.Convert(_files["out.shp"], _files["out.csv"]);
        var refusal = Assert.Throws<Geomark.Findings.GeomarkException>(() => GeoFile.Convert(_files["out.shp"], _files["out.csv"], new() { TargetCrs = "EPSG:4326", Overwrite = true }));

        Assert.Contains("gives the CRS of 'out.shp'", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(definition, File.ReadAllText(_files["out.prj"]));
    }
}
