using Geomark.Kml;
using Geomark.Validation;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    public void Validating_and_fixing()
    {
        var result = Validator.Validate("samples/faulty.kml", new ValidationOptions { Level = 2 });
        foreach (var finding in result.Findings.Where(finding => finding.Ran))
            Console.WriteLine($"{finding.Location.Line} {finding.Rule} {finding.Feature}");

        var file = KmlFile.Load("samples/faulty.kml");
        Console.WriteLine($"{file.Fix().Count} changes");

        Assert.Equal(["5 kml-2.2/ATC-2 Pasture", "7 kml-2.2/ATC-2 Pasture", "10 kml-2.2/ATC-16 Pasture", "3 changes"], Printed);
    }
}
