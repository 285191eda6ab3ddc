package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import cern.jet.random.AbstractDistribution;
import cern.jet.random.Beta;
import cern.jet.random.Binomial;
import cern.jet.random.BreitWigner;
import cern.jet.random.ChiSquare;
import cern.jet.random.Exponential;
import cern.jet.random.ExponentialPower;
import cern.jet.random.Gamma;
import cern.jet.random.HyperGeometric;
import cern.jet.random.Logarithmic;
import cern.jet.random.NegativeBinomial;
import cern.jet.random.Normal;
import cern.jet.random.Poisson;
import cern.jet.random.PoissonSlow;
import cern.jet.random.StudentT;
import cern.jet.random.VonMises;
import cern.jet.random.Zeta;
import cern.jet.random.engine.DRand;
import cern.jet.random.engine.MersenneTwister;
import cern.jet.random.engine.RandomEngine;
import dev.rewind.engine.Engine;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ColtTest {
    private static Map<String, Function<RandomEngine, AbstractDistribution>> distributions() {
        Map<String, Function<RandomEngine, AbstractDistribution>> all = new LinkedHashMap<>();
        all.put("Beta", engine -> new Beta(2, 2, engine));
        all.put("Binomial", engine -> new Binomial(1, 0.5, engine));
        all.put("BreitWigner", engine -> new BreitWigner(1, 1, 1, engine));
        all.put("ChiSquare", engine -> new ChiSquare(1, engine));
        all.put("Exponential", engine -> new Exponential(1, engine));
        all.put("ExponentialPower", engine -> new ExponentialPower(1, engine));
        all.put("Gamma", engine -> new Gamma(1, 1, engine));
        all.put("HyperGeometric", engine -> new HyperGeometric(2, 1, 1, engine));
        all.put("Logarithmic", engine -> new Logarithmic(0.5, engine));
        all.put("NegativeBinomial", engine -> new NegativeBinomial(1, 0.5, engine));
        all.put("Normal", engine -> new Normal(1, 1, engine));
        all.put("Poisson", engine -> new Poisson(1, engine));
        all.put("PoissonSlow", engine -> new PoissonSlow(1, engine));
        all.put("StudentT", engine -> new StudentT(1, engine));
        all.put("VonMises", engine -> new VonMises(1, engine));
        all.put("Zeta", engine -> new Zeta(1, 1, engine));
        return all;
    }

    @Test
    void eachSourceSendsWhatOneLastingColtObjectDraws() {
        distributions().forEach((name, distribution) -> {
            AbstractDistribution colt = distribution.apply(new DRand(7));
            assertThat(Moml.under(Moml.SDF, "iterations=9")
                            .eleven()
                            .actor("A", "Colt" + name, "privateSeed=7")
                            .watch("A.output")
                            .run(Engine.verifying())
                            .doubles())
                    .as(name)
                    .containsExactly(
                            DoubleStream.generate(colt::nextDouble).limit(9).toArray());
        });
    }

    @Test
    void theTwisterGivesColtsNumbersPastItsFirstBlock() {
        Exponential colt = new Exponential(1, new MersenneTwister(-5));
        assertThat(Moml.under(Moml.SDF, "iterations=1300")
                        .eleven()
                        .actor("A", "ColtExponential", "privateSeed=-5", "generatorClass=MersenneTwister (MT19937)")
                        .watch("A.output")
                        .run()
                        .doubles())
                .containsExactly(
                        DoubleStream.generate(colt::nextDouble).limit(1300).toArray());
    }
}
