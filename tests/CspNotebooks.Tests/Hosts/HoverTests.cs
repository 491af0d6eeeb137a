using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class HoverTests
{
    [Theory]
    [InlineData(typeof(Problem))]
    [InlineData(typeof(ProblemFile))]
    [InlineData(typeof(View))]
    [InlineData(typeof(Verdict))]
    public void Every_public_type_constructor_and_property_has_documentation_to_show(Type inAssembly)
    {
        const BindingFlags Own =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        HashSet<string> documented =
        [
            .. XDocument
                .Load(Path.ChangeExtension(inAssembly.Assembly.Location, ".xml"))
                .Descendants("member")
                .Where(member =>
                    member.Element("summary")?.Value.Length > 0 || member.Element("inheritdoc") is not null
                )
                .Select(member => Regex.Replace((string)member.Attribute("name"), @"^.:|\(.*", "")),
        ];
        IEnumerable<string> names = inAssembly
            .Assembly.GetExportedTypes()
            .Where(type => !type.Name.Contains('<'))
            .SelectMany(type =>
                type.GetMembers(Own)
                    .Where(member => member is PropertyInfo or ConstructorInfo { IsPublic: true })
                    .Select(member => $"{type.FullName}.{member.Name.Replace('.', '#')}")
                    .Prepend(type.FullName)
            );
        Assert.Equal("", string.Join("\n", names.Select(name => name.Replace('+', '.')).Except(documented)));
    }
}
