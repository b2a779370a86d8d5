using System.Text.Json;

namespace GameBots.Cli.Tests;

/// <summary>Scripts depend on these flags and JSON fields. More may be added; none may go or change its name.</summary>
public sealed class ContractTests : IDisposable
{
    private const string Live = "--server --maps --seconds";
    private const string Match = "--game --seconds --seed --latency";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("run", $"BOT {Live} --map {Match} --fast --record --view --json")]
    [InlineData("arena", $"--map {Match} --port --fast")]
    [InlineData("check", $"{Live} --record --json")]
    [InlineData("decode", "LOG --only --json")]
    [InlineData("replay", "LOG BOT --maps --view --json")]
    [InlineData("path", "MAP --from --to --queries --planner --clearance --repeat --json")]
    [InlineData("raycast", "MAP --from --to --rays --repeat --json")]
    [InlineData("evaluate", $"MAP {Live} {Match} --out --pairs --json")]
    [InlineData("tournament", $"BOT --map {Match} --matches --team-size --shard --out --merge --json")]
    [InlineData("map info", "MAP --json")]
    [InlineData("map build", "MAP --out --json")]
    [InlineData("map draw", "MAP --out")]
    public void A_command_keeps_its_flags(string name, string flags)
    {
        var command = name.Split(' ').Aggregate(CommandList.Create(), (parent, word) => Assert.Single(parent.Subcommands, child => child.Name == word));
        Assert.Empty($"{flags} --set".Split(' ').Except(command.Children.Select(symbol => symbol.Name)));
    }

    [Theory]
    [InlineData(
        "run idle --map DM-Yard --fast --seconds 1",
        "map gameSeconds wallSeconds bots.name bots.team bots.ticks bots.distance bots.navPointsVisited bots.pickups bots.kills bots.deaths "
            + "bots.captures bots.errors bots.skippedTicks bots.connections")]
    [InlineData("replay ROOT/protocol-fixtures/version-1.log", "ticks navPoints links commands errors matches firstDifference")]
    [InlineData("path DM-Yard --from 0,0,44 --to 100,0,44", "results.found results.length2d results.length results.points microsecondsPerQuery")]
    [InlineData("raycast DM-Yard --from 0,0,44 --to 0,0,-100", "distances nanosecondsPerRay buildMilliseconds")]
    [InlineData(
        "evaluate DM-Yard --pairs 1 --out OUT",
        "mesh.requests mesh.planned mesh.reached mesh.meanLength mesh.meanSeconds graph.requests graph.planned graph.reached graph.meanLength graph.meanSeconds")]
    [InlineData(
        "tournament --merge ROOT/tests/GameBots.Cli.Tests/Fixtures/tournament-version-1",
        "map matches bots.name bots.wins bots.winRate bots.low bots.high bots.matches bots.draws bots.losses bots.forfeits")]
    [InlineData("map info DM-Yard", "polygons triangles navPoints links offMeshLinks")]
    [InlineData("map build DM-Yard --out OUT", "polygons triangles navPoints links offMeshLinks")]
    public async Task A_command_keeps_its_JSON_fields(string line, string fields)
    {
        var words = line.Split(' ').Select(word => word == "OUT" ? _folder.Path : word.Replace("ROOT", Checkout.Root, StringComparison.Ordinal));
        Assert.Empty(fields.Split(' ').Except(FieldsOf(await Tool.JsonAsync([.. words]))));
    }

    private static IEnumerable<string> FieldsOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().SelectMany(FieldsOf),
        JsonValueKind.Object => element.EnumerateObject().SelectMany(field => FieldsOf(field.Value).Select(inner => $"{field.Name}.{inner}").Append(field.Name)),
        _ => [],
    };
}
