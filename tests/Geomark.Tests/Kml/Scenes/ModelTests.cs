using System.Globalization;
using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Kml;
using Geomark.Tests.Cli;
using Geomark.Tests.Rendering;
using Geomark.Time;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class ModelTests : IDisposable
{
    public const string Input = "<input semantic='VERTEX' source='#v' offset='0'/>";
    public const string Triangle = $"<triangles>{Input}<p>0 1 2</p></triangles>";
    public const string Instance = "<instance_geometry url='#g'/>";

    // At the equator, the metres in a degree of longitude (a·π/180) and of latitude (a·(1−e²)·π/180).
    private const double East = 111_319.4908, North = 110_574.2758;

    private const string ZUp = "<up_axis>Z_UP</up_axis>";

    private readonly Scratch _files = new();

    public static TheoryData<string, string> Primitives => new()
    {
        { "<triangles><input semantic='NORMAL' source='#n' offset='0'/><input semantic='VERTEX' source='#v' offset='1'/><p>9 0 9 1 9 2 9 2 9 3 9 0</p></triangles>", "0 0 0,4 0 0,4 4 0; 4 4 0,0 4 0,0 0 0" },
        { $"<polylist>{Input}<vcount>4 3</vcount><p>0 1 2 3 0 1 7</p></polylist>", "0 0 0,4 0 0,4 4 0,0 4 0; 0 0 0,4 0 0,0 0 3" },
        { $"<polygons>{Input}<p>0 1 7</p><ph><p>0 1 2 3</p><h>4 5 6</h></ph></polygons>", "0 0 0,4 0 0,0 0 3; 0 0 0,4 0 0,4 4 0,0 4 0/1 1 0,1 2 0,2 1 0" },
        { $"<tristrips>{Input}<p>0 1 3 2 2</p></tristrips>", "0 0 0,4 0 0,0 4 0; 0 4 0,4 0 0,4 4 0" },
        { $"<trifans>{Input}<p>0 1 2 3</p></trifans>", "0 0 0,4 0 0,4 4 0; 0 0 0,4 4 0,0 4 0" },
    };

    public static TheoryData<string, string> Nodes => new()
    {
        { $"<translate>10 0 1</translate><rotate>0 0 1 90</rotate><scale>2 1 1</scale>{Instance}", "10 0 1,10 8 1,6 8 1" },
        { $"<matrix>0 -1 0 10  1 0 0 0  0 0 1 1  1e-17 0 0 0.9999999</matrix><node><translate>1 0 0</translate>{Instance}</node>", "10 1 1,10 5 1,6 5 1" },
        { "<instance_node url='#shared'/><node><translate>0 0 5</translate><instance_node url='#shared'/></node>", "1 0 0,5 0 0,5 4 0; 1 0 5,5 0 5,5 4 5" },
        { $"<lookat>0 0 2  0 9 2  0 0 1</lookat>{Instance}", "0 0 2,4 0 2,4 0 6" },
        // Mirrored, it still faces up.
        { $"<scale>-1 1 1</scale>{Instance}", "-4 4 0,-4 0 0,0 0 0" },
    };

    /// <summary>A file whose vertices are the corners of a square of 4, three inside that, and one 3 above the origin.</summary>
    public static string Collada(string primitives = Triangle, string node = Instance, string asset = ZUp, string library = "") => $"""
        <COLLADA xmlns='http://www.collada.org/2005/11/COLLADASchema' version='1.4.1'><asset>{asset}</asset>
        <library_geometries><geometry id='g'><mesh><source id='s'><float_array id='a'>0 0 0 4 0 0 4 4 0 0 4 0 1 1 0 1 2 0 2 1 0 0 0 3</float_array>
        <technique_common><accessor source='#a' count='8' stride='3'><param name='X'/><param name='Y'/><param name='Z'/></accessor></technique_common></source>
        <vertices id='v'><input semantic='POSITION' source='#s'/></vertices>{primitives}</mesh></geometry></library_geometries>
        <library_nodes><node id='shared'><translate>1 0 0</translate>{Instance}</node>{library}</library_nodes>
        <library_visual_scenes><visual_scene id='scene'><node id='top'>{node}</node></visual_scene></library_visual_scenes><scene><instance_visual_scene url='#scene'/></scene></COLLADA>
        """;

    public static string Model(string placing = "", string href = "m.dae") =>
        $"<Model><Location><longitude>0</longitude><latitude>0</latitude><altitude>7</altitude></Location>{placing}<Link><href>{href}</href></Link></Model>";

    public void Dispose() => _files.Dispose();

    [Theory, MemberData(nameof(Primitives))]
    public void Each_kind_of_primitive_gives_its_faces(string primitives, string faces) => Assert.Equal(faces, Faces(Collada(primitives)));

    [Theory, MemberData(nameof(Nodes))]
    public void Nodes_move_their_instances(string node, string faces) => Assert.Equal(faces, Faces(Collada(node: node)));

    [Theory]
    [InlineData("", "0 0 0,4 0 0,4 0 4")]
    [InlineData("<unit meter='0.5'/><up_axis>Y_UP</up_axis>", "0 0 0,2 0 0,2 0 2")]
    [InlineData("<up_axis>X_UP</up_axis>", "0 0 0,0 0 4,-4 0 4")]
    public void The_unit_and_the_up_axis_count(string asset, string faces) => Assert.Equal(faces, Faces(Collada(asset: asset)));

    [Theory]
    [InlineData("<Orientation><heading>90</heading></Orientation><Scale><x>2</x></Scale>", "0 0 0,0 -8 0,4 -8 0")]
    [InlineData("<Orientation><tilt>90</tilt></Orientation>", "0 0 0,4 0 0,4 0 -4")]
    [InlineData("<altitudeMode>absolute</altitudeMode>", "0 0 7,4 0 7,4 4 7")]
    public void The_model_is_placed(string placing, string faces) => Assert.Equal(faces, Faces(Collada(), placing));

    [Fact]
    public void It_is_a_point_unless_faces_are_asked_for_and_those_are_not_clamped()
    {
        using var shell = new Shell();
        shell.Files.Write("hut.kmz", Scratch.Zip(("doc.kml", Document($"<Placemark>{Model("<Scale><x>2</x></Scale>", "models/m.dae")}</Placemark>")), ("models/m.dae", Collada())));

        Assert.Equal("Point", (string?)shell.GeoJson("geomark convert hut.kmz - --to geojson").Geometry!["type"]);
        shell.Output("geomark convert hut.kmz faces.kml --models --measures");
        var faces = Converted.FromFile(shell.Files["faces.kml"]);
        Assert.Equal(("relativeToGround", null), ((string?)faces.Properties["altitudeMode"], faces.Properties["Scale"]));
        Assert.Equal(16, double.Parse($"{faces.Properties["area"]}", CultureInfo.InvariantCulture), 0.01);
        Judges.AssertValidKml22(shell.Files["faces.kml"]);
    }

    [Fact]
    public void The_model_of_a_track_is_where_the_track_is_at_the_time()
    {
        _files.Write("m.dae", Collada());
        var track = $"<gx:Track><altitudeMode>absolute</altitudeMode><when>2000-01-01T00:00:00Z</when><when>2000-01-01T00:00:10Z</when><gx:coord>0 0 0</gx:coord><gx:coord>0 0 20</gx:coord><gx:angles>0 0 0</gx:angles><gx:angles>0 0 0</gx:angles>{Model()}</gx:Track>";

        var state = Converted.FromFile(_files.Write("a.kml", Document($"<Placemark>{track}</Placemark>")), new() { Models = true, Time = TimePosition.Parse("2000-01-01T00:00:05Z") });

        Assert.Equal([10.0, 10, 10, 10], Converted.Positions(state.Geometry!["coordinates"]).Select(position => Math.Round(position[2], 3)));
    }

    // The sizes in metres are those that Assimp 5.2 gives for these files.
    [Theory]
    [InlineData("giscore/Model/House.kmz", 3136, 36.483, 19.533, 13.259)]
    [InlineData("libkml/kmz/model-macky.kmz", 2684, 69.725, 71.407, 34.631)]
    public void A_real_model_has_the_faces_and_the_size_that_another_reader_finds(string name, int count, double width, double depth, double height)
    {
        var file = KmlFile.Load(Folders.Shared($"corpus/kml/{name}"));
        var model = file.Descendants<Model>().First();
        (model.Location, model.Orientation, model.Scale, model.AltitudeMode) = (null, null, null, null);

        var faces = (AggregateGeometry)file.FacesOf(model.Place(), TestContext.Current.CancellationToken);

        var corners = faces.PositionLists.SelectMany(ring => ring.ToArray()).ToList();
        double Size(Func<Position, double> ordinate) => corners.Max(ordinate) - corners.Min(ordinate);
        Assert.Equal([count, width, depth, height], [faces.Members.Count, Size(at => at.X * East), Size(at => at.Y * North), Size(at => at.Z!.Value)], (one, other) => Math.Abs(one - other) < 0.005);
    }

    [Theory]
    [InlineData("<p>0 1 2</p>", "<p>0 1 8</p>", "m.dae:4:129: <p> has the index 8, which no vertex has")]
    [InlineData("<p>0 1 2</p>", "<p>0 1</p>", "has 2 corners, which is not three for each")]
    [InlineData("0 0 3<", "0 0 x<", "<float_array> holds 'x', which is not a number")]
    [InlineData("id='g'", "id='h'", "links to '#g', which is no <geometry> of the same file")]
    [InlineData("<node id='top'>", "<node id='top'><instance_node url='#top'/>", "<node> holds an instance of itself")]
    [InlineData("<node id='top'>", "<node id='top'><scale>1 2</scale>", "<scale> cannot have 2 numbers")]
    [InlineData("<node id='top'>", "<node id='top'><scale>1e300 1e300 1</scale>", "larger than the earth")]
    [InlineData("Z_UP", "UP", "not X_UP, Y_UP or Z_UP")]
    [InlineData("COLLADA", "X3D", "it is not COLLADA")]
    [InlineData("</COLLADA>", "", "it is faulty")]
    public void A_faulty_model_stays_a_point_and_says_why(string right, string wrong, string message)
    {
        var converted = Convert(Collada().Replace(right, wrong, StringComparison.Ordinal));

        Assert.Equal("Point", (string?)converted.Geometry!["type"]);
        Assert.Contains(message, converted.Finding("link/not-followed").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_not_a_face_is_reported() => Assert.Equal(
        ["geometry/unsupported", "kml/display-only"], Convert(Collada($"{Triangle}<lines>{Input}<p>0 1</p></lines>", $"{Instance}<instance_controller url='#c'/>")).Rules);

    [Fact]
    public void A_model_outside_the_folder_is_not_read()
    {
        _files.Write("m.dae", Collada());

        var converted = Converted.FromFile(_files.Write("sub/a.kml", Document($"<Placemark>{Model(href: "../m.dae")}</Placemark>")), new() { Models = true });

        Assert.Contains("--allow-path", converted.Finding("link/not-followed").Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, 60, "points")]
    [InlineData(1, 600, "depth")]
    public void Instances_that_multiply_or_nest_too_far_are_refused(int uses, int levels, string limit)
    {
        var library = string.Concat(Enumerable.Range(1, levels).Select(i => $"<node id='n{i}'>{string.Concat(Enumerable.Repeat($"<instance_node url='#n{i - 1}'/>", uses))}</node>"));

        Assert.Equal(limit, Assert.Throws<GeomarkException>(() => Convert(Collada(node: $"<instance_node url='#n{levels}'/>", library: $"<node id='n0'>{Instance}</node>{library}"))).Limit);
    }

    // The picture is one degree wide, with the origin at pixel 0,50. The square of 4 has a hole, and is scaled to some 44 km.
    [Theory]
    [InlineData("<Scale><x>11000</x><y>11000</y></Scale>", "30 20", "13 37 30 70")]
    [InlineData("<Orientation><tilt>180</tilt></Orientation><Scale><x>11000</x><y>11000</y></Scale>", "30 80", "13 63 30 30")]
    [InlineData("<Orientation><tilt>60</tilt></Orientation><Scale><x>11000</x><y>11000</y></Scale>", "30 35", "30 20 30 70")]
    public void A_map_shows_the_footprint(string placing, string covered, string bare)
    {
        _files.Write("m.dae", Collada($"<polygons>{Input}<ph><p>0 1 2 3</p><h>4 5 6</h></ph><p>0 1 7</p><p>0 1 4</p></polygons>"));

        AssertCovers(Model(placing), "Placemark", covered, bare);
    }

    // The camera is at pixel 50,50 and looks north, at a picture 33 km or 30 pixels away.
    [Theory]
    [InlineData("rectangle", 45, "50 25 30 24", "50 15 25 40 50 70")]
    [InlineData("cylinder", 135, "50 25 25 50 75 55", "30 22 50 72")]
    [InlineData("sphere", 180, "50 25 25 50 50 75", "25 25 50 85")]
    public void A_map_shows_the_ground_under_the_view_of_a_photo(string shape, int half, string covered, string bare) => AssertCovers(
        $"""
        <Camera><longitude>0.5</longitude><latitude>0</latitude><tilt>90</tilt></Camera>
        <ViewVolume><leftFov>-{half}</leftFov><rightFov>{half}</rightFov><bottomFov>-10</bottomFov><topFov>10</topFov><near>33000</near></ViewVolume>
        <Point><coordinates>0.5,0</coordinates></Point><shape>{shape}</shape>
        """, "PhotoOverlay", covered, bare);

    [Fact]
    public void A_footprint_too_intricate_to_join_is_its_hull()
    {
        // Two combs across each other, which have 100² holes between them.
        var teeth = Enumerable.Range(0, 101).Select(i => new Vector3D[] { new(2 * i, 0), new((2 * i) + 1, 0), new((2 * i) + 1, 201), new(2 * i, 201) }).ToList();

        var plan = new Mesh([.. teeth.Concat(teeth.Select(tooth => Array.ConvertAll(tooth, at => new Vector3D(at.Y, at.X)))).Select(ring => new[] { ring })]).Plan;

        Assert.Equal(201 * 201, plan.Area);
    }

    private void AssertCovers(string content, string feature, string covered, string bare)
    {
        var picture = Picture.Png(_files.Write("a.kml", Document($"<{feature}><Style><PolyStyle><color>ff0000ff</color></PolyStyle></Style>{content}</{feature}>")));
        string[] Colours(string places) => picture.At(Array.ConvertAll(places.Split(' '), number => int.Parse(number, CultureInfo.InvariantCulture))).Split(' ');

        Assert.All(Colours(covered), colour => Assert.Equal("ff0000", colour));
        Assert.DoesNotContain("ff0000", Colours(bare));
    }

    private Converted Convert(string collada)
    {
        _files.Write("m.dae", collada);
        return Converted.FromFile(_files.Write("a.kml", Document($"<Placemark>{Model()}</Placemark>")), new() { Models = true });
    }

    /// <summary>The corners in metres east, north and up.</summary>
    private string Faces(string collada, string placing = "")
    {
        _files.Write("m.dae", collada);
        var file = KmlFile.Load(_files.Write("a.kml", Document($"<Placemark>{Model(placing)}</Placemark>")));
        static string Corner(Position at) => string.Join(' ', new[] { at.X * East, at.Y * North, at.Z!.Value }.Select(metres => (Math.Round(metres, 2) + 0.0).ToString(CultureInfo.InvariantCulture)));
        return string.Join("; ", ((AggregateGeometry)file.FacesOf(file.Descendants<Model>().Single().Place())).Members
            .Select(face => string.Join('/', face.PositionLists.Select(ring => string.Join(',', ring.ToArray()[..^1].Select(Corner))))));
    }
}
