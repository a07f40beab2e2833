package stt.baselines;

import stt.common.generator.Generator;
import stt.testkit.GeneratorContract;

class UniformContractTest extends GeneratorContract {
    @Override
    protected Generator generator() {
        return new UniformGenerator();
    }
}
