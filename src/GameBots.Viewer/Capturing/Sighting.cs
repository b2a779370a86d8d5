namespace GameBots.Viewer;

/// <summary>The other players and the things, as one bot knows them or as the arena has them.</summary>
internal sealed record Sighting(PlayerShot[] Players, Things Things)
{
    public static Sighting Of(World world) => new(
        [
            .. world.Players.Where(player => !player.IsSpectator).Select(player =>
                new PlayerShot(player.Id.Value, player.ToString(), player.Team, player.IsVisible ? player.Location : null, player.Rotation.YawDegrees, player.Score, player.Deaths)
                {
                    Weapon = WithoutPackage(player.WeaponClass),
                    IsFiring = player.IsFiring,
                }),
        ],
        new(
            [.. world.Items.Where(item => item.IsAvailable).Select(item => new ItemShot(item.Location, item.Category))],
            [.. world.Projectiles.Select(shot => new ProjectileShot(shot.Location, shot.Velocity))],
            [.. world.Flags.Where(flag => flag.IsVisible || flag.State != FlagState.Held).Select(flag => new FlagShot(flag.Team, flag.Location))],
            [.. world.Movers.Select(mover => new MoverShot(mover.Id.Value, mover.IsVisible ? mover.Location : mover.RestLocation))],
            world.Game.IsTeamGame ? [.. world.Game.TeamScores] : null));

    public static Sighting Of(Arena.ArenaGame game) => new(
        [
            .. game.Players.Select(player =>
                new PlayerShot(player.Id, player.Name, (Team)player.Team, player.IsAlive ? player.Location : null, player.Rotation.YawDegrees, player.Score, player.Deaths)
                {
                    Health = player.IsAlive ? player.Health : 0,
                    Armor = player.Armor,
                    Weapon = WithoutPackage(player.WeaponClass),
                    IsFiring = player.Hands.Firing is not null,
                }),
        ],
        new(
            [.. game.Items.Where(item => item.IsAvailable).Select(item => new ItemShot(item.Location, ItemCategories.Of(item.Type.Class, stated: null)))],
            [.. game.Shots.Where(shot => !shot.IsDestroyed).Select(shot => new ProjectileShot(shot.Location, shot.Velocity))],
            [.. game.Flags.Select(flag => new FlagShot((Team)flag.Team, flag.Location))],
            [.. game.Movers.Select(mover => new MoverShot(mover.Id, mover.Location))],
            game.Players.Any(player => (Team)player.Team != Team.None) ? [game.TeamScore(0), game.TeamScore(1)] : null)
        {
            Drawing =
            [
                .. game.DebugLines.Select(line => (line, color: Vector3.Clamp(line.Color, default, new(255))))
                    .Select(drawn => new DrawnLine(new(drawn.line.From, drawn.line.To), System.Drawing.Color.FromArgb((int)drawn.color.X, (int)drawn.color.Y, (int)drawn.color.Z))),
            ],
        });

    /// <summary>What several bots know together. Items and scores are the first one's.</summary>
    public static Sighting Join(IReadOnlyList<Sighting> all) => all.Count == 1 ? all[0] : new(
        [.. all.SelectMany(seen => seen.Players).OrderBy(player => player.Location is null).DistinctBy(player => player.Id)],
        all[0].Things with
        {
            Projectiles = [.. all.SelectMany(seen => seen.Things.Projectiles).Distinct()],
            Flags = [.. all.SelectMany(seen => seen.Things.Flags).DistinctBy(flag => flag.Team)],
        });

    private static string? WithoutPackage(string? className) => className?[(className.LastIndexOf('.') + 1)..];
}
