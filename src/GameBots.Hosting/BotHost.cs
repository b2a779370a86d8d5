using System.Diagnostics.CodeAnalysis;
using GameBots.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

/// <summary>Makes a program of a bot, with the flags of <c>gamebots run</c>.</summary>
public static class BotHost
{
    /// <summary>
    /// Plays the bot in the embedded arena, or on the server that <c>--server</c> names, until the match ends or Ctrl+C.
    /// Samples that the arguments name play too; <c>--help</c> lists them and the flags.
    /// </summary>
    /// <typeparam name="TBot">The bot's class. Its constructor may take services.</typeparam>
    /// <param name="args">The program's command line.</param>
    /// <param name="configureServices">Adds services for the bot, or replaces ours, such as the path planner.</param>
    /// <returns>The exit code: 0 when done, 1 when it could not be done, 2 for wrong usage.</returns>
    public static async Task<int> RunAsync<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TBot>(
        string[] args, Action<IServiceCollection>? configureServices = null)
        where TBot : Bot
    {
        ArgumentNullException.ThrowIfNull(args);
        using var interruption = new Interruption();
        return await CommandRunner.RunAsync(CommandFor(typeof(TBot), configureServices), args, Terminal.OfProcess(), interruption.Token);
    }

    internal static RunCommand CommandFor(Type bot, Action<IServiceCollection>? configureServices) => new(
        string.Concat(AppDomain.CurrentDomain.FriendlyName.Where(letter => !char.IsWhiteSpace(letter))),
        $"Runs the bot {bot.Name}, on a live server or else in the embedded arena.",
        bot,
        configureServices);
}
