using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Client.Tests.Support;

/// <summary>Lines and places for tests of fighting and gathering.</summary>
internal static class Fights
{
    public static ObjectId Id(string name) => new("DM-Test." + name);

    /// <summary>A game in which the bot has spawned with the assault rifle in hand, and the given weapons too.</summary>
    public static ScriptedGame<Puppet> Start(string[]? weapons = null, GameMap? map = null, string[]? lists = null, Team team = Team.None)
    {
        var game = new ScriptedGame<Puppet>(map);
        game.Me.Team = team;
        game.Join(lists ?? []);
        game.Feed([.. Gain("AssaultRifle", 100, 4), .. Gain("ShieldGun", 100, 100), .. (weapons ?? []).SelectMany(weapon => Gain(weapon, 15))]);
        game.Hold("AssaultRifle", 100, 4);
        game.Tick();
        return game;
    }

    public static string[] Gain(string weapon, int rounds, int altRounds = 0) =>
    [
        $"AIN {{Id DM-Test.{weapon}}} {{Type XWeapons.{weapon}}} {{PickupType XWeapons.{weapon}Pickup}}",
        $"IPK {{Id DM-Test.{weapon}Pickup9}} {{InventoryId DM-Test.{weapon}}} {{Location 0.00,0.00,44.00}} {{Dropped False}} {{Type XWeapons.{weapon}Pickup}} "
            + $"{{Amount {rounds}}} {{AmountSec {altRounds}}}",
    ];

    /// <summary>The server has put a weapon in the bot's hand. From then on it says that the trigger is held.</summary>
    public static Command[] Hold(this ScriptedGame<Puppet> game, string weapon, int rounds = 15, int altRounds = 15)
    {
        game.Me = game.Me with { Weapon = Id(weapon), PrimaryAmmo = rounds, SecondaryAmmo = altRounds, Shooting = true };
        return game.Feed($"CWP {{Id DM-Test.{weapon}}} {{PrimaryAmmo {rounds}}} {{SecondaryAmmo {altRounds}}} {{Type XWeapons.{weapon}}}");
    }

    public static Command[] Ticks(this ScriptedGame<Puppet> game, double seconds, params string[] seen) =>
        [.. Enumerable.Range(0, (int)(seconds * 4)).SelectMany(_ => game.Tick(seen))];

    public static string Enemy(float x, float y = 0, Vector3 velocity = default) => Lines.Player("Enemy", new(x, y, 44), velocity);

    public static string Rocket(Vector3 location, Vector3 velocity, Vector3? shooter = null) =>
        $"PRJ {{Id DM-Test.RocketProjProID1}} {{ImpactTime 1.00}} {{Direction {Lines.Text(Vector3.Normalize(velocity))}}} {{Speed 1350.00}} {{Velocity {Lines.Text(velocity)}}} "
        + $"{{Location {Lines.Text(location)}}} {{Origin {Lines.Text(shooter ?? new(1900, 0, 44))}}} {{DamageRadius 220.00}} {{Type XWeapons.RocketProj}}";

    public static string Listed(string name, Team team) =>
        FormattableString.Invariant($"PLR {{Id DM-Test.{name}}} {{Spectator False}} {{Name {name}}} {{Team {(int)team}}}");

    public static void ShootAtEnemies(Puppet bot)
    {
        if (bot.World.NearestVisibleEnemy is { } enemy)
        {
            bot.Weapons.ShootAt(enemy);
        }
    }

    /// <summary>A square floor round the origin with nothing beyond its edge, and if asked a wall across it at some y.</summary>
    public static GameMap Platform(float halfWidth, float? wallY = null)
    {
        float w = halfWidth;
        Vector3[] floor = [new(-w, -w, 0), new(w, -w, 0), new(w, w, 0), new(-w, w, 0)];
        var geometry = wallY is { } y
            ? new LevelGeometry([.. floor, new(-w, y, 0), new(w, y, 0), new(w, y, 500), new(-w, y, 500)], [0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7])
            : new LevelGeometry(floor, [0, 1, 2, 0, 2, 3]);
        return new GameMap("DM-Test", geometry, new NavMesh(floor, [[0, 1, 2, 3]]), null);
    }
}
