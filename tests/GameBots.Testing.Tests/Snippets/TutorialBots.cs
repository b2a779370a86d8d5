// The bots of docs/tutorial.md. Each step has a namespace of its own, so that all can bear one name.
#pragma warning disable IDE0161

namespace GameBots.Tutorial.Step1
{
    #region tutorial-1
    public sealed class MyBot : Bot
    {
    }
    #endregion
}

namespace GameBots.Tutorial.Step2
{
    #region tutorial-2
    public sealed class MyBot : Bot
    {
        protected override void OnTick()
        {
            if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
            else Weapons.HoldFire();
        }
    }
    #endregion
}

namespace GameBots.Tutorial.Step3
{
    #region tutorial-3
    public sealed class MyBot : Bot
    {
        protected override void OnTick()
        {
            if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
            else Weapons.HoldFire();

            if (Items.Best() is { } item) Navigator.GoTo(item);
        }
    }
    #endregion
}

namespace GameBots.Tutorial.Step4
{
    #region tutorial-4
    public sealed class MyBot : Bot
    {
        protected override void OnStart() => Footwork.Weaves = true;

        protected override void OnTick()
        {
            if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
            else Weapons.HoldFire();

            if (Items.Best() is { } item) Navigator.GoTo(item);

            if (Senses.Threat is { } threat) Movement.Face(threat);
            else Movement.FaceForward();

            if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
        }

        protected override void OnPlayerKilled(Kill kill)
        {
            if (kill.IsByMe) Say($"Good fight, {kill.Victim.Name}.");
        }
    }
    #endregion
}

namespace GameBots.Tutorial.Step5
{
    #region tutorial-5
    public sealed class MyBot : Bot
    {
        private Item? _item;

        protected override void OnStart()
        {
            Footwork.Weaves = true;
            Needs.Add("gather", () => _item is null ? 0 : 1 + _item.Worth, () => Navigator.GoTo(_item!));
            Needs.Add("hunt", () => Senses.LastEnemy is not null && Weapons.IsArmed ? (Self.Health + Self.Armor) / 4 : 0, Hunt);
        }

        protected override void OnTick()
        {
            if (World.NearestVisibleEnemy is { } enemy) Weapons.ShootAt(enemy);
            else Weapons.HoldFire();

            _item = Items.Best();
            Needs.Pursue();

            if (Senses.Threat is { } threat) Movement.Face(threat);
            else Movement.FaceForward();

            if (Senses.Incoming is { } projectile) Footwork.Dodge(projectile);
        }

        private void Hunt()
        {
            var enemy = Senses.LastEnemy!;
            if (enemy.IsVisible) Footwork.Strafe(enemy);
            else if (Senses.Locate(enemy) is { } probably) Navigator.GoTo(probably);
        }
    }
    #endregion
}
