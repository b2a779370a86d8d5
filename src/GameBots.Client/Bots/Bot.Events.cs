namespace GameBots;

public abstract partial class Bot
{
    internal void Start() => OnStart();

    internal void Tick() => OnTick();

    internal void End() => OnStop();

    internal void Handle(object happening)
    {
        switch (happening)
        {
            case Spawned: OnSpawned(); break;
            case Death death: OnDied(death); break;
            case Kill kill: OnPlayerKilled(kill); break;
            case Damage damage: OnDamaged(damage); break;
            case Hit hit: OnHit(hit); break;
            case PickedUp pickup: OnPickedUp(pickup.Item); break;
            case Noise noise: OnHeard(noise); break;
            case Bump bump: OnBumped(bump); break;
            case Landed: OnLanded(); break;
            case Chat chat: OnChat(chat); break;
            case PlayerSeen seen: OnPlayerSeen(seen.Player); break;
            case PlayerLost lost: OnPlayerLost(lost.Player); break;
            case PlayerJoined joined: OnPlayerJoined(joined.Player); break;
            case PlayerLeft left: OnPlayerLeft(left.Player); break;
            case FlagChanged change: OnFlagChanged(change.Flag); break;
            case NavigationOutcome outcome: OnNavigationEnded(outcome); break;
            case ProjectileIncoming incoming: OnIncomingProjectile(incoming.Projectile); break;
            case Action deferred: deferred(); break;
        }
    }

    /// <summary>The bot has joined, and knows the map's navpoints and items. It has no body yet. Set the modules up here.</summary>
    protected virtual void OnStart()
    {
    }

    /// <summary>The bot decides what to do: four times a second while it is alive, after the events since the last tick.</summary>
    protected virtual void OnTick()
    {
    }

    /// <summary>The connection is over. Nothing more can be sent.</summary>
    protected virtual void OnStop()
    {
    }

    /// <summary>The bot has a new body, which <see cref="Self"/> describes.</summary>
    protected virtual void OnSpawned()
    {
    }

    /// <summary>The bot was killed. The server brings it back by itself.</summary>
    protected virtual void OnDied(Death death)
    {
    }

    /// <summary>Another player was killed, by this bot or not.</summary>
    protected virtual void OnPlayerKilled(Kill kill)
    {
    }

    /// <summary>The bot was hurt.</summary>
    protected virtual void OnDamaged(Damage damage)
    {
    }

    /// <summary>The bot hurt another player.</summary>
    protected virtual void OnHit(Hit hit)
    {
    }

    /// <summary>The bot picked something up. Its starting equipment does not count.</summary>
    protected virtual void OnPickedUp(Item item)
    {
    }

    /// <summary>The bot heard something other than its own body.</summary>
    protected virtual void OnHeard(Noise noise)
    {
    }

    /// <summary>The bot ran into a wall or a player.</summary>
    protected virtual void OnBumped(Bump bump)
    {
    }

    /// <summary>The bot touched the ground after a jump or a fall.</summary>
    protected virtual void OnLanded()
    {
    }

    /// <summary>Someone said something.</summary>
    protected virtual void OnChat(Chat chat)
    {
    }

    /// <summary>A player came into sight.</summary>
    protected virtual void OnPlayerSeen(Player player)
    {
    }

    /// <summary>A player went out of sight.</summary>
    protected virtual void OnPlayerLost(Player player)
    {
    }

    /// <summary>A player entered the game.</summary>
    protected virtual void OnPlayerJoined(Player player)
    {
    }

    /// <summary>A player left the game.</summary>
    protected virtual void OnPlayerLeft(Player player)
    {
    }

    /// <summary>A flag was taken, dropped, returned or captured.</summary>
    protected virtual void OnFlagChanged(Flag flag)
    {
    }
}
