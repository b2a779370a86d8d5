using System.Xml.Linq;

namespace GameBots.Cli.Tests;

public sealed class LayeringTests
{
    private static readonly string[] Order =
        ["Protocol.Generator", "Protocol", "Geometry", "Navigation", "Maps", "Client", "Samples", "Arena", "Viewer", "Hosting", "Testing", "Cli", "Templates"];

    private static readonly Dictionary<string, string> Projects = Directory.GetDirectories(Checkout.PathTo("src")).Append(Checkout.PathTo("bots"))
        .SelectMany(folder => Directory.GetFiles(folder, "*.csproj")).ToDictionary(LayerOf);

    [Fact]
    public void A_project_references_only_those_before_it() => Assert.All(Projects.Keys, project =>
    {
        Assert.Contains(project, Order);
        Assert.Empty(Reach(project).Except(Order.TakeWhile(layer => layer != project)));
    });

    [Theory]
    [InlineData("Geometry", "Protocol")]
    [InlineData("Navigation", "Protocol")]
    [InlineData("Navigation", "Geometry")]
    [InlineData("Arena", "Client")]
    [InlineData("Client", "Arena")]
    public void Some_know_nothing_of_each_other(string project, string stranger) => Assert.DoesNotContain(stranger, Reach(project));

    [Fact]
    public void The_samples_have_only_the_public_API() => Assert.DoesNotContain(
        Directory.GetFiles(AppContext.BaseDirectory, "GameBots.*.dll").Select(System.Reflection.Assembly.LoadFrom).SelectMany(assembly => assembly.GetCustomAttributesData()),
        attribute => attribute.AttributeType.Name == "InternalsVisibleToAttribute" && (string)attribute.ConstructorArguments[0].Value == "GameBots.Samples");

    [Fact]
    public void The_template_asks_for_the_versions_that_are_built_and_tested_here()
    {
        var central = XDocument.Load(Checkout.PathTo("Directory.Packages.props")).Descendants("PackageVersion")
            .ToDictionary(package => (string)package.Attribute("Include"), package => (string)package.Attribute("Version"));
        var asked = Directory.GetFiles(Checkout.PathTo("src/GameBots.Templates/content"), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(path => XDocument.Load(path).Descendants("PackageReference")).ToList();
        Assert.NotEmpty(asked);
        Assert.All(asked, package => Assert.Equal(
            central.GetValueOrDefault((string)package.Attribute("Include"), Hosting.CommandRunner.Version), (string)package.Attribute("Version")));
    }

    private static string LayerOf(string path) => Path.GetFileNameWithoutExtension(path)["GameBots.".Length..];

    private static IEnumerable<string> Reach(string project) => XDocument.Load(Projects[project]).Descendants("ProjectReference")
        .SelectMany(reference => ((string)reference.Attribute("Include")).Split(';'))
        .Select(path => LayerOf(path.Replace('\\', '/')))
        .SelectMany(layer => Reach(layer).Append(layer));
}
