namespace GameBots.Arena.Tests;

public class BatchTests
{
    [Theory]
    [InlineData(20, 0.25, 200, 40)]
    [InlineData(60, 0.25, 200, 40)]
    [InlineData(30, 0.25, 150, 30)]
    [InlineData(20, 0.1, 200, 100)]
    [InlineData(20, 2, 25, 5)]
    public void Updates_and_batches_come_at_the_scripts_rate_rounded_up_to_ticks(int tickRate, float visionTime, int updates, int batches)
    {
        var match = new Match(new() { TickRate = tickRate, VisionTime = visionTime });
        var bot = match.Join();

        match.Run(10);

        Assert.Equal((updates, batches), (bot.All("UPD").Count, bot.All("BEG").Count));
        Assert.Equal(bot.All("BEG").Select(line => line["Time"]), bot.All("END").Select(line => line["Time"]));
    }

    [Fact]
    public void Scores_come_in_batches_6_11_and_16()
    {
        var bot = new Match(map: TestLevel.Bases).Connect();
        bot.Send("INIT");

        var withScores = Enumerable.Range(1, 17).Where(_ => Peer.Names(bot.NextBatch()).StartsWith("BEG PLS TES TES SLF", StringComparison.Ordinal));

        Assert.Equal([6, 11, 16], withScores);
    }

    [Fact]
    public void Synchronous_lines_can_be_switched_off()
    {
        var match = new Match();
        var bot = match.Join();

        bot.Send("CONF {SynchronousOff True}");
        match.Run(3);

        Assert.Equal("CONFCH", Peer.Names(bot.Lines));
        bot.Send("CONF {SynchronousOff False}");
        Assert.InRange(match.RunUntil(() => bot.Got("UPD")), 0, 1.05);
    }

    [Theory]
    [InlineData(2500, 1000, false)]
    [InlineData(900, 1000, true)]
    [InlineData(-200, 2000, true)]
    [InlineData(-400, 2000, false)]
    [InlineData(-100, 1000, false)]
    public void Players_are_seen_to_107_degrees_and_not_through_walls(float x, float y, bool isSeen)
    {
        var match = new Match();
        var bot = match.Join(0, 1000);
        match.Join(x, y);

        Assert.Equal(isSeen, bot.NextBatch().Exists(line => line.Name == "PLR"));
    }

    [Theory]
    [InlineData(-2000, 1700, "INV NAV")]
    [InlineData(-2000, 2000, "")]
    [InlineData(-2950, 800, "INV NAV")]
    [InlineData(1500, 1000, "")]
    [InlineData(1800, -1000, "")]
    [InlineData(1700, -200, "INV NAV")]
    public void Items_are_seen_in_the_cone_or_very_near_and_within_5000(float x, float y, string lines)
    {
        var bot = new Match(map: new TestLevel().Wall().Item("HealthPack", x, y).Build()).Join(-2900, 1000);

        Assert.Equal(lines, Peer.Names(bot.NextBatch().Skip(2)));
    }

    [Fact]
    public void An_item_is_taken_by_touch_and_comes_back()
    {
        var match = new Match(map: new TestLevel().Item("MiniHealthPack", 300, 10).Build());
        var (bot, listener) = (match.Join(), match.Join(0, 300));
        string id = bot.NextBatch().Single(line => line.Name == "INV")["Id"];

        bot.Send("MOVE {FirstLocation 300,10,44}");
        match.RunUntil(() => bot.Got("IPK"));
        double taken = match.Game.Time;
        var batch = bot.NextBatch();

        Assert.Equal((id, "None"), (bot.Last("IPK")["Id"], bot.Last("IPK")["InventoryId"]));
        Assert.Equal(("105", "False"), (batch.Single(line => line.Name == "SLF")["Health"], batch.Single(line => line.Name == "NAV")["ItemSpawned"]));
        Assert.DoesNotContain(batch, line => line.Name == "INV");
        match.RunUntil(() => bot.All("IPK").Count == 2, 31);
        Assert.Equal(30, match.Game.Time - taken, 0.01);
        Assert.Equal(id, listener.All("HRP")[0]["Source"]);
    }

    [Theory]
    [InlineData("HealthPack HealthPack", 60, "Health", 100, 2)]
    [InlineData("HealthPack", 100, "Health", 100, 0)]
    [InlineData("SuperHealthPack SuperHealthPack", 50, "Health", 199, 2)]
    [InlineData("ShieldPack ShieldPack", 100, "Armor", 50, 1)]
    [InlineData("SuperShieldPack ShieldPack SuperShieldPack", 100, "Armor", 150, 2)]
    [InlineData("AdrenalinePickup AdrenalinePickup", 100, "Adrenaline", 4, 2)]
    public void Items_give_what_the_game_gives_up_to_its_caps(string classes, int health, string attribute, int expected, int pickups)
    {
        var bot = new Match().Join();

        bot.Send([$"CHATTR {{Health {health}}}", .. classes.Split(' ').Select(name => $"ADDINV {{Type XPickups.{name}}}")]);

        Assert.Equal((expected, pickups), (bot.Self().Number(attribute), bot.All("IPK").Count));
    }

    [Fact]
    public void Cheats_can_be_forbidden()
    {
        var bot = new Match(new() { AllowCheats = false }).Join();

        var answers = bot.Ask("CHATTR {Health 5}", "ADDINV {Type XWeapons.MinigunPickup}", "CONF {Invulnerable True}");

        Assert.Equal(("False", "100"), (answers.Single()["Invulnerable"], bot.Self()["Health"]));
    }

    [Theory]
    [InlineData(true, "AIN IPK")]
    [InlineData(false, "IPK AIN")]
    public void Ammunition_before_its_weapon_is_an_object_and_goes_into_the_weapon(bool inventoryFirst, string order)
    {
        var match = new Match(new() { InventoryBeforePickup = inventoryFirst });
        var bot = match.Join();

        Assert.Equal("ITC " + order, Peer.Names(bot.Ask("ADDINV {Type XWeapons.ShockAmmoPickup}")));
        Assert.Equal("ITC " + order, Peer.Names(bot.Ask("ADDINV {Type XWeapons.ShockRiflePickup}")));
        Assert.Equal("IPK", Peer.Names(bot.Ask("ADDINV {Type XWeapons.ShockRiflePickup}")));
        match.Run(1);

        Assert.Equal(("T.ShockRifle", "50"), (bot.Last("CWP")["Id"], bot.Last("CWP")["PrimaryAmmo"]));
    }

    [Theory]
    [InlineData(true, "True")]
    [InlineData(false, "False")]
    public void With_weapon_stay_a_weapon_stays_and_its_owner_cannot_take_it_again(bool stays, string spawned)
    {
        var match = new Match(new() { WeaponStay = stays }, new TestLevel().Item("FlakCannonPickup", 300, 10).Build());
        var bot = match.Join();

        bot.Send("MOVE {FirstLocation 300,10,44}");
        match.Run(3);

        Assert.Equal((1, spawned), (bot.All("IPK").Count, bot.Last("NAV")["ItemSpawned"]));
    }

    [Fact]
    public void Pick_takes_a_touched_item_and_leaves_automatic_pickup_off()
    {
        var match = new Match(map: new TestLevel().Item("AdrenalinePickup", 0, 10).Item("AdrenalinePickup", 300, 10).Build());
        var bot = match.Join(init: "{AutoPickupOff True}");

        Assert.Empty(bot.Ask("PICK {Id T.AdrenalinePickup3}"));
        Assert.Equal("CONFCH IPK", Peer.Names(bot.Ask("CONF {AutoPickupOff False}", "PICK {Id T.AdrenalinePickup2}")));
        bot.Send("MOVE {FirstLocation 300,10,44}");
        match.Run(2);

        Assert.Single(bot.All("IPK"));
    }

    [Fact]
    public void A_sound_is_heard_through_walls_within_its_range_and_once_a_second_at_most()
    {
        var match = new Match();
        var (shooter, near, far) = (match.Join(1200, 1000), match.Join(800, 1000), match.Join(-2000, 1000));

        shooter.Send("SHOOT");
        match.Run(5);

        Assert.InRange(near.All("HRN").Count, 4, 5);
        Assert.Equal((shooter.Id, "0,0,0", "400.00"), (near.Last("HRN")["Source"], near.Last("HRN")["Rotation"], near.Last("HRN")["Distance"]));
        Assert.False(far.Got("HRN") || shooter.Got("HRN"));
    }
}
