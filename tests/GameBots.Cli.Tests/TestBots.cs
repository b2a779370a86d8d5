using GameBots.Protocol.Commands;

namespace GameBots.Cli.Tests;

/// <summary>Bots that the tool loads from this assembly by its path, as it would a user's.</summary>
internal static class TestBots
{
    public static string Word<TBot>() => $"{typeof(TBot).Assembly.Location}:{typeof(TBot).Name}";
}

internal sealed class Thrower : Bot
{
    protected override void OnTick() => throw new InvalidOperationException("=Oops");
}

internal sealed class Needy(Uri service) : Bot
{
    protected override void OnStart() => Say(service.Host);
}

internal sealed class Hanger : Bot
{
    protected override void OnTick() => Thread.Sleep(Timeout.Infinite);
}

internal sealed class Crasher : Bot
{
    protected override void OnTick()
    {
        Console.WriteLine("Not a result.");
        Environment.Exit(3);
    }
}

internal sealed class Pauser : Bot
{
    protected override void OnTick() => Send(new Pause { PauseAll = true });
}

/// <summary>Loses a point now and then, by chance.</summary>
internal sealed class Gambler : Bot
{
    protected override void OnTick()
    {
        if (Random.Next(10) == 0)
        {
            Send(new Respawn());
        }
    }
}
