namespace GameBots;

/// <summary>Bends the Navigator's heading from side to side, so that a shot which leads the bot lands beside it.</summary>
internal sealed class Weaver(BotContext context)
{
    // 40 degrees, which costs a quarter of the speed towards the goal.
    private const float Ahead = 0.77f;
    private const float Aside = 0.64f;

    private const float ShortestSeconds = 0.25f;
    private const float LongestSeconds = 0.55f;

    // The end of a straight may be a corner or a take-off, which must be met head on.
    private const float Approach = 300;

    // How far the floor must go on: enough to turn back in.
    private const float Room = 110;

    private const double DangerSeconds = 2;

    private GameTime _turnAt;
    private GameTime? _endangeredAt;
    private float _side = 1;

    /// <summary>Weaving does nothing against what hits at once, so only an enemy with projectiles counts.</summary>
    public void Watch()
    {
        var catalogue = context.Module<Weapons>().Inventory.Catalogue;
        foreach (var player in context.World.PlayerTable.Visible)
        {
            if (player is { IsEnemy: true, WeaponClass: { } held } && catalogue[held].Mode(player.IsAltFiring).Speed > 0)
            {
                _endangeredAt = context.Now;
            }
        }
    }

    public Vector2 Swerve(Vector2 heading, Vector3 from, Vector3 end)
    {
        if (!(context.Now - _endangeredAt < DangerSeconds) || context.Navigation.Mesh is not { } mesh || Bearing.Distance(from, end) < Approach)
        {
            return heading;
        }

        var ahead = Bearing.Direction(end - from);
        for (int tries = 0; tries < 2; tries++)
        {
            if (tries > 0 || context.Now >= _turnAt)
            {
                (_side, _turnAt) = (-_side, context.Now + float.Lerp(ShortestSeconds, LongestSeconds, context.Random.NextSingle()));
            }

            var direction = (ahead * Ahead) + (Bearing.Right(ahead) * (Aside * _side));
            var point = from + (direction * Room);

            // A heading that points steeply back at the path means that the bot is as far out as it should go.
            if (Vector2.Dot(direction.AsVector2(), heading) > -0.2f && mesh.IsWalkable(from, point) && mesh.IsWalkable(point, end))
            {
                return Vector3.Normalize(direction).AsVector2();
            }
        }

        return heading;
    }
}
