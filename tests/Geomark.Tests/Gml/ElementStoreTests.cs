using Geomark.Gml;
using Geomark.Xml;

namespace Geomark.Tests.Gml;

public sealed class ElementStoreTests
{
    [Theory, InlineData(10), InlineData(20_000)]
    public void Each_element_is_found_by_its_key(int count)
    {
        using var store = new ElementStore();
        var (name, keys) = (new XmlName("a"), Enumerable.Range(0, count).Select(number => $"k{number}").ToList());
        keys.ForEach(key => store.Add(0, new Element(name) { Text = key }, default, (element, own) => own.Add(element.Text)));

        Assert.Equal(keys, keys.Select(key => store.Find(0, key, new DocumentNode("in"))?.Element.Text));
        Assert.Null(store.Find(1, "k0", new DocumentNode("in")));
    }
}
