using System.Diagnostics.Metrics;

namespace GameBots;

/// <summary>The instruments of the meter <c>GameBots</c>. Each measurement is tagged with the bot's name.</summary>
internal sealed class BotMetrics
{
    public const string MeterName = "GameBots";

    public BotMetrics(IMeterFactory factory)
    {
        var meter = factory.Create(MeterName);
        Ticks = meter.CreateCounter<long>("gamebots.ticks", "{tick}", "Calls of OnTick.");
        SkippedTicks = meter.CreateCounter<long>("gamebots.ticks.skipped", "{tick}", "Batches that arrived while the bot was busy.");
        TickDuration = meter.CreateHistogram<double>("gamebots.tick.duration", "s", "Time in event handlers, OnTick and the modules.");
        Reconnections = meter.CreateCounter<long>("gamebots.reconnections", "{connection}", "Times that the bot joined again.");
        StuckEvents = meter.CreateCounter<long>("gamebots.stuck", "{event}", "Times that the Navigator found the bot stuck.");
    }

    public Counter<long> Ticks { get; }

    public Counter<long> SkippedTicks { get; }

    public Histogram<double> TickDuration { get; }

    public Counter<long> Reconnections { get; }

    public Counter<long> StuckEvents { get; }
}
