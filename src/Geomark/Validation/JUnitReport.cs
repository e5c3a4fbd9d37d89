using System.Text;
using System.Xml;

namespace Geomark.Validation;

/// <summary>The report in JUnit's XML: a test suite for each file and a test case for each rule. A case fails only if it makes the file invalid.</summary>
internal static class JUnitReport
{
    public static void Write(IEnumerable<ValidationResult> results, Stream output)
    {
        using (var xml = XmlWriter.Create(output, new XmlWriterSettings { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) }))
        {
            xml.WriteStartElement("testsuites");
            foreach (var result in results)
                WriteSuite(xml, result);
            xml.WriteEndElement();
        }
        output.Write("\n"u8);
    }

    private static void WriteSuite(XmlWriter xml, ValidationResult result)
    {
        List<Case> cases =
        [
            .. result.Rules.Select(rule => new Case($"{rule.Id} {rule.Title}", [.. result.FindingsOf(rule)], result.FindingsOf(rule).FirstOrDefault(finding => result.Fails(rule, finding)))),
            .. result.Others().Select(other => new Case(other.Key, [.. other], other.FirstOrDefault(finding => finding.Severity == Severity.Error))),
        ];
        xml.WriteStartElement("testsuite");
        xml.WriteAttributeString("name", Legal(result.Path));
        xml.WriteAttributeString("tests", XmlConvert.ToString(cases.Count));
        xml.WriteAttributeString("failures", XmlConvert.ToString(cases.Count(each => each.Failure is not null)));
        xml.WriteAttributeString("errors", "0");
        xml.WriteAttributeString("skipped", XmlConvert.ToString(cases.Count(each => each.IsSkipped)));
        foreach (var each in cases)
        {
            xml.WriteStartElement("testcase");
            xml.WriteAttributeString("classname", Legal(result.Path));
            xml.WriteAttributeString("name", each.Name);
            if (each.Findings.Count > 0)
                WriteFindings(xml, each);
            xml.WriteEndElement();
        }
        xml.WriteEndElement();
    }

    private static void WriteFindings(XmlWriter xml, Case each)
    {
        xml.WriteStartElement(each.Failure is not null ? "failure" : each.IsSkipped ? "skipped" : "system-out");
        if (each.Failure is not null || each.IsSkipped)
            xml.WriteAttributeString("message", Legal((each.Failure ?? each.Findings[0]).Message));
        foreach (var finding in each.Findings)
            xml.WriteString($"{Legal((finding with { Message = finding.Wording() }).ToString())}\n");
        xml.WriteEndElement();
    }

    // A path may hold any character.
    private static string Legal(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));

    private sealed record Case(string Name, List<Finding> Findings, Finding? Failure)
    {
        public bool IsSkipped => Findings.Count > 0 && Findings.TrueForAll(finding => !finding.Ran);
    }
}
