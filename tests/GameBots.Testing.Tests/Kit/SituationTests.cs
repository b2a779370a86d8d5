namespace GameBots.Testing.Tests;

public sealed class SituationTests
{
    [Fact]
    public void The_world_is_as_composed_and_follows_changes()
    {
        using var situation = new Situation<Idle>();
        (situation.Me.Location, situation.Me.Health, situation.Me.Armor) = (new(10.5f, -20, 44), 20, 50);
        var enemy = situation.AddEnemy(new(500, 0, 44));
        var friend = situation.AddTeammate(new(0, 300, 44));
        var pack = situation.AddItem("XPickups.HealthPack", new(-300, 0, 30));
        situation.Tick();
        var world = situation.World;
        Assert.Equal((new Vector3(10.5f, -20, 44), 20, 50), (world.Self.Location, world.Self.Health, world.Self.Armor));
        Assert.Equal((enemy.Id, friend.Id), (world.NearestVisibleEnemy.Id, Assert.Single(world.Teammates).Id));
        Assert.Equal((pack.Id, ItemCategory.Health), (Assert.Single(world.VisibleItems).Id, world.Items[0].Category));

        (enemy.IsVisible, pack.IsThere) = (false, false);
        var start = world.Time;
        situation.Tick(4);
        Assert.Equal((null, 0, 1.0), (world.NearestVisibleEnemy, world.VisibleItems.Count, world.Time - start));
        Assert.Equal(0, situation.Bot.Context.Runner.Totals.Errors);
    }

    [Fact]
    public void Events_and_raw_lines_reach_the_bot_once()
    {
        var bot = new Witness();
        using var situation = new Situation<Witness>(bot);
        situation.Tick();
        situation.Hurt(30, situation.AddEnemy(new(500, 0, 44)));
        situation.Give("XWeapons.Minigun");
        situation.Receive("PRJ {Id R1} {Location 300,0,44} {Velocity -1350,0,0} {Type XWeapons.RocketProj}");
        situation.Tick();
        Assert.Equal(["30 from Enemy1", "MinigunPickup"], bot.Seen);
        Assert.Equal((70, 1), (bot.Self.Health, bot.World.Projectiles.Count));
        situation.Tick();
        Assert.Empty(bot.World.Projectiles);
    }

    [Fact]
    public void Any_point_of_the_floor_can_be_planned_to()
    {
        using var situation = new Situation<Idle>();
        situation.Tick();
        Assert.Equal(5000, situation.Bot.PathDistanceTo(new(3000, 4000, 44)), 1f);
    }

    private sealed class Witness : Bot
    {
        public List<string> Seen { get; } = [];

        protected override void OnDamaged(Damage damage) => Seen.Add($"{damage.Amount} from {damage.Attacker}");

        protected override void OnPickedUp(Item item) => Seen.Add($"{item}");
    }
}
